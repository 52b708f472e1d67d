// Searching sorted lists.

/**
 * countBelow is the number of items of an ascending list that are less than a bound.
 * @param {ArrayLike<number>} items
 * @param {number} bound
 */
export function countBelow(items, bound) {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (items[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * nextAround is the first item of an ascending list after a bound. It comes round to the first of all.
 * @param {number[]} items
 * @param {number} bound
 * @returns {number | undefined}
 */
export const nextAround = (items, bound) => items[countBelow(items, bound + 1)] ?? items[0];
