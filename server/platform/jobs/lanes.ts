interface Lane {
  running: number;
  waiting: (() => void)[];
}

export type InLane = (name: string, width: number, work: () => Promise<void>) => Promise<void>;

/** Runs at most `width` pieces of work at a time in each lane. No lane holds up another. */
export function createLanes(): InLane {
  const lanes = new Map<string, Lane>();

  return async (name, width, work) => {
    const lane = lanes.get(name) ?? { running: 0, waiting: [] };
    lanes.set(name, lane);
    if (lane.running < width) lane.running++;
    else await new Promise<void>((resolve) => lane.waiting.push(resolve));

    try {
      await work();
    } finally {
      const next = lane.waiting.shift();
      if (next) next();
      else if (--lane.running === 0) lanes.delete(name);
    }
  };
}
