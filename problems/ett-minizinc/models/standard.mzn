% For any solver: the global constraints of the standard library.

include "alldifferent.mzn";
include "cumulative.mzn";

predicate distinct(array[int] of var int: x) = alldifferent(x);

predicate within_capacity(
  array[int] of var int: start, array[int] of int: duration, array[int] of int: usage, int: capacity
) = cumulative(start, duration, usage, capacity);
