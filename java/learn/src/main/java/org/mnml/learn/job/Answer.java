package org.mnml.learn.job;

import java.util.List;
import org.mnml.learn.Candidate;
import org.mnml.learn.Method;
import org.mnml.learn.Statement;

/** What one kind of search found: at least one candidate, best first. */
public record Answer(Method method, List<Candidate> candidates, List<Statement> statements) {}
