/** The most frequent value, if at least `share` of all are it. Of equally frequent ones, the first. */
export function habitOf<T>(values: readonly T[], share = 0): T | undefined {
  const alike = Map.groupBy(values, (value) => (typeof value === "object" ? JSON.stringify(value) : value));
  let most: T[] = [];
  for (const group of alike.values()) if (group.length > most.length) most = group;
  return most.length >= share * values.length ? most[0] : undefined;
}
