package org.mnml.learn.stream.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.NoiseFloor;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.WhiteningMode;
import org.mnml.learn.stream.rate.PitchProposals.Proposal;
import org.mnml.learn.stream.rate.RateRefinement.Refined;

/** Gives out the rates worth fitting, likeliest first, and refines proposals only as needed. */
public final class RateQueue {
  /** In cycles a sample: the band that halving the rate leaves flat. */
  private static final double FLAT_BAND = 0.4;

  /** The middle of each tenth of the range of a stream's Speed. */
  private static final List<Double> SPEEDS =
      IntStream.range(0, 10).mapToObj(tenth -> (tenth + 0.5) / 10).toList();

  /** A refined score below this is what unrelated audio gives. */
  private static final double FAINT = 4;

  /** And one above this leaves no doubt. */
  public static final double PLAIN = 16;

  private static final double STRONG_PROPOSAL = 6.5;

  /** The share of the budget after which no new rate is looked for. */
  static final double BUDGET_SHARE = 0.5;

  private static final int AT_ONCE = 2;
  private static final int LAST_RESORTS = 4;
  private static final int USUAL_LENGTH = 512;
  private static final int LONGEST_FIRST_SNIPPET = 1024;
  private static final int LONGEST_DENSE_SNIPPET = 4096;

  /** The same rate is tried again only if it scores this share more. */
  private static final double NEWS = 0.2;

  /** A rate must score this share of the best one's. */
  private static final double RUNNER_UP = 0.5;

  private final Job job;
  private final Pyramid input;
  private final Pyramid target;
  private final boolean locked;

  private final List<Proposal> waiting = new ArrayList<>();
  private final List<Proposal> unrefined = new ArrayList<>();
  private final List<Refined> refined = new ArrayList<>();
  private final List<Refined> given = new ArrayList<>();
  private @Nullable Iterator<Refined> scanned;

  public RateQueue(Problem problem, Job job, Pyramid input, Pyramid target) {
    this.job = job;
    this.input = input;
    this.target = target;
    locked = !problem.isFree(Parameter.PITCH);
    if (locked) {
      double rate = Math.pow(2, problem.base().get(Parameter.PITCH) / 12);
      waiting.add(new Proposal(rate, USUAL_LENGTH, 0));
    } else if (problem.allows(Parameter.STRETCH, true)) {
      waiting.addAll(PitchProposals.find(input, target, SPEEDS, job));
      // Stretching alone is common, and dry signal hides it from the spectra.
      waiting.add(Math.min(1, waiting.size()), new Proposal(1, USUAL_LENGTH, 0));
    } else {
      waiting.addAll(PitchProposals.find(input, target, List.of(), job));
    }
    if (NoiseFloor.of(target.plain(1).samples(), FLAT_BAND).dominates()) {
      waiting.stream().limit(LAST_RESORTS).forEach(unrefined::add);
    }
  }

  public Optional<Refined> next() {
    Optional<Refined> next = given.size() == 1 ? fromComb() : Optional.empty();
    next = next.or(this::strongestUntried);
    while (next.isEmpty() && !waiting.isEmpty() && !job.hasSpent(BUDGET_SHARE)) {
      List<Proposal> some =
          waiting.subList(0, Math.min(refined.isEmpty() ? 1 : AT_ONCE, waiting.size()));
      refined.addAll(job.map(some, this::refine));
      some.clear();
      next = strongestUntried();
    }
    next = next.or(this::underNoise).or(this::fromScan);
    next.ifPresent(given::add);
    return next;
  }

  /** Every rate that is refined, in a list that grows as the queue is used. */
  public List<Refined> refined() {
    return Collections.unmodifiableList(refined);
  }

  /** Noise can hide every snippet of a few pure partials, and then refining only loses the rate. */
  private Optional<Refined> underNoise() {
    if (unrefined.isEmpty() || job.hasSpent(BUDGET_SHARE)) {
      return Optional.empty();
    }
    Proposal proposal = unrefined.removeFirst();
    Snippets snippets = new Snippets(input, target, proposal.rate(), WhiteningMode.LOUD);
    int length = Math.min(proposal.length(), LONGEST_FIRST_SNIPPET);
    return Optional.of(new Refined(snippets, proposal.rate(), length, 0));
  }

  private Optional<Refined> fromScan() {
    if (scanned == null) {
      scanned =
          (locked ? List.<Refined>of() : RateScan.ofSparse(input, target, job))
              .stream().limit(AT_ONCE).iterator();
    }
    return scanned.hasNext() ? Optional.of(scanned.next()) : Optional.empty();
  }

  /** Worth fitting however faint its snippets are, since each holds a great many grains. */
  private Optional<Refined> fromComb() {
    if (locked || job.hasSpent(BUDGET_SHARE)) {
      return Optional.empty();
    }
    return new CombProposals(input, target, job).best().map(this::atItsRate);
  }

  private Refined atItsRate(CombProposals.Proposal proposal) {
    Snippets snippets = new Snippets(input, target, proposal.rate(), WhiteningMode.NOISE);
    double grain = proposal.size() / snippets.seconds(1, proposal.rate());
    int length = Math.min(Signals.nearestPowerOfTwo(grain / 3), LONGEST_DENSE_SNIPPET);
    return job
        .map(
            List.of(WhiteningMode.values()),
            whitening ->
                RateRefinement.refine(snippets.with(whitening), proposal.rate(), length, 0, job))
        .stream()
        .max(Comparator.comparingDouble(Refined::score))
        .orElseThrow();
  }

  private Optional<Refined> strongestUntried() {
    // What is left of dry signal may outshine the grains.
    double top =
        refined.stream().filter(it -> it.rate() != 1).mapToDouble(Refined::score).max().orElse(0);
    return refined.stream()
        // A lattice adds up many snippets, so the first proposal is worth fitting however faint.
        .filter(
            it -> it.score() > Math.max(FAINT, RUNNER_UP * top) || it.equals(refined.getFirst()))
        .filter(it -> given.stream().noneMatch(old -> covers(old, it)))
        .max(Comparator.comparingDouble(Refined::score));
  }

  private static boolean covers(Refined old, Refined next) {
    return Math.abs(old.rate() / next.rate() - 1) <= 1.0 / old.length()
        && next.score() <= old.score() + NEWS * Math.abs(old.score());
  }

  private boolean isStrong(Proposal proposal) {
    return refined.isEmpty() || proposal.score() > STRONG_PROPOSAL;
  }

  private Refined refine(Proposal proposal) {
    double rate = proposal.rate();
    int reach = locked || rate == 1 ? 0 : 1;
    int length = Math.min(proposal.length() / 2, LONGEST_FIRST_SNIPPET);
    Snippets snippets = new Snippets(input, target, rate, WhiteningMode.NOISE);
    Refined best = RateRefinement.refine(snippets, rate, length, reach, job);
    for (WhiteningMode whitening :
        isStrong(proposal)
            ? List.of(WhiteningMode.NOTES, WhiteningMode.LOUD)
            : List.of(WhiteningMode.NOTES)) {
      if (best.score() < PLAIN) {
        Refined other = RateRefinement.refine(snippets.with(whitening), rate, length, reach, job);
        best = other.score() > best.score() ? other : best;
      }
    }
    // At unison the engine reads whole frames, which is a model of its own.
    boolean unison = !locked && best.isUnison();
    return unison ? new Refined(best.snippets(), 1, best.length(), best.score()) : best;
  }
}
