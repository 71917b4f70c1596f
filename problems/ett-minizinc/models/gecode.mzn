% For Gecode: its own propagators, by their FlatZinc names. Debian's MiniZinc does not map the
% standard library's global constraints to them, and would decompose those into pairs.

predicate all_different_int(array[int] of var int: x);
predicate cumulatives(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: usage, var int: capacity
);

predicate distinct(array[int] of var int: x) =
  if length(x) > 1 then all_different_int(x) else true endif;

predicate within_capacity(
  array[int] of var int: start, array[int] of int: duration, array[int] of int: usage, int: capacity
) = cumulatives(start, duration, usage, capacity);
