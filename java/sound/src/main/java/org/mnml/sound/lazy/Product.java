package org.mnml.sound.lazy;

import java.util.List;

/** Sounds multiplied frame by frame. After a silent factor, the rest are not computed. */
final class Product extends Source {
  private final List<Sound> factors;

  Product(List<Sound> factors) {
    super(
        Sounds.channelsOf(factors),
        factors.getFirst().sampleRate(),
        factors.stream().mapToLong(Sound::frames).min().orElseThrow());
    this.factors = factors;
  }

  @Override
  protected Block compute(long from, int count) {
    Block product = factors.getFirst().run(from, count);
    for (int i = 1; i < factors.size() && !product.isSilent(); i++) {
      Block factor = factors.get(i).run(from, count);
      if (factor.isSilent()) {
        return factor;
      }
      product =
          product.channelCount() >= factor.channelCount()
              ? multiply(product, factor)
              : multiply(factor, product);
    }
    return product;
  }

  private static Block multiply(Block into, Block by) {
    for (int c = 0; c < into.channelCount(); c++) {
      float[] samples = into.channel(c);
      float[] factor = by.channel(c);
      for (int i = 0; i < samples.length; i++) {
        samples[i] *= factor[i];
      }
    }
    return into;
  }
}
