// Makes a harmful input as short as it can.
import { unique } from '../../model/collections.js';
import type { Changeable } from './calls.js';
import { shortened } from './changes.js';
import { isHarm, type Suspect } from './search.js';
import { isAim, type Spot } from './spots.js';

const MOST_SHORTENINGS = 800;

/**
 * The shortest input that does such harm at all. That may have strayed to an old defect, so there is also one that runs
 * the same changed lines.
 */
export async function shrink(call: Changeable, text: string): Promise<Suspect[]> {
  const first = await call.run(text);
  const effects = new Map([[text, first.effect]]);
  const keeping = (from: string, spots: Spot[]): Promise<string> =>
    shortened(
      from,
      async (shorter) => {
        if (call.argument.fit(shorter) !== shorter) return false;
        const { effect, ran } = await call.run(shorter);
        effects.set(shorter, effect);
        const isAlike = isHarm(effect) && effect.crash?.stack[0]?.line === first.effect.crash?.stack[0]?.line;
        return isAlike && spots.every((spot) => ran.includes(spot));
      },
      MOST_SHORTENINGS,
    );
  if (!isHarm(first.effect)) return [];
  const near = await keeping(text, first.ran.filter(isAim));
  return unique([await keeping(near, []), near]).map((one) => ({
    text: one,
    effect: effects.get(one) ?? first.effect,
  }));
}
