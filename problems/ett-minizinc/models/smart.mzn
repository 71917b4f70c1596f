% Examination timetabling, in the smart encoding: global constraints over cliques and rooms, lists
% of only those pairs that matter, and a search that places one course after the other.
%
% A weight of -1 stands for a hard rule. The part for the solver, further down, defines `distinct`
% and `within_capacity`, and has the solve item.

int: Events;
int: Periods;
int: SlotsPerDay;
int: Locations;
int: LowerBound;

set of int: EVENT = 1..Events;
set of int: PERIOD = 1..Periods;
% Locations are numbered from the least wanted to the most. The last one stands for no room.
int: NoRoom = Locations + 1;
set of int: LOCATION = 1..NoRoom;

array[LOCATION] of int: NumberInFile;
array[LOCATION] of set of LOCATION: Members; % A single room is its own member.

array[EVENT] of int: Duration;
array[EVENT] of set of PERIOD: AllowedPeriods;
array[EVENT] of set of LOCATION: AllowedLocations;
array[EVENT, PERIOD] of int: PeriodWeight;
array[EVENT, LOCATION] of int: LocationWeight;

array[EVENT] of var PERIOD: EventPeriod;
array[EVENT] of var LOCATION: Place;

constraint forall(e in EVENT)(
  EventPeriod[e] in AllowedPeriods[e] /\ Place[e] in AllowedLocations[e]
);

function var int: look_up(array[int] of int: weights, var int: choice) =
  if max(weights) = 0 then 0 else weights[choice] endif;

% What a violation of some size costs. A hard rule forbids it.
function var int: charge(int: weight, var int: violation) =
  if weight < 0 then let { constraint violation = 0 } in 0 else weight * violation endif;

array[EVENT] of var int: PeriodCost = [look_up(PeriodWeight[e, ..], EventPeriod[e]) | e in EVENT];
array[EVENT] of var int: LocationCost = [look_up(LocationWeight[e, ..], Place[e]) | e in EVENT];

% Rooms. A spot is a room in a period, and no two events take the same one.

set of EVENT: ROOMED = {e | e in EVENT where not (NoRoom in AllowedLocations[e])};
array[EVENT] of int: MostRooms = [max([0] ++ [card(Members[l]) | l in AllowedLocations[e]]) | e in EVENT];

function var int: spot(var int: period, var int: room) = NoRoom * (period - 1) + room;

% Where a composite lacks an i-th room, the event takes a spot before the session that is its own.
function var int: room_of(EVENT: e, int: i) =
  if MostRooms[e] = 1 /\ forall(l in AllowedLocations[e])(l in Members[l]) then Place[e] else
    [if i <= card(Members[l]) then Members[l][i] else i - 2 * e * NoRoom * Periods endif | l in LOCATION][Place[e]]
  endif;

% Of the events of a joint exam, only the longest takes spots. Ties keep the others with it.
set of EVENT: Lodgers;

constraint distinct([
  spot(EventPeriod[e] + later, room_of(e, i))
  | e in ROOMED diff Lodgers, i in 1..MostRooms[e], later in 0..Duration[e] - 1
]);

% Rooms that are closed or undesired: the spots at which an event of some duration should not start.
array[int] of set of int: ClosureSpots;
array[int] of set of EVENT: ClosureEvents;
array[int] of int: ClosureWeight;

var int: ClosureCost = sum(k in index_set(ClosureSpots), e in ClosureEvents[k])(
  charge(ClosureWeight[k], spot(EventPeriod[e], Place[e]) in ClosureSpots[k])
);

% Implied: events that depend on one pool of rooms are never more than its open rooms. This keeps
% the periods fit for rooms, which are chosen last.
array[int] of set of EVENT: PoolEvents;
array[int] of int: PoolSize;
array[int, PERIOD] of int: PoolClosed;

constraint forall(k in index_set(PoolEvents))(
  let { set of int: closing = {p | p in PERIOD where PoolClosed[k, p] > 0} } in
  within_capacity(
    [EventPeriod[e] | e in PoolEvents[k]] ++ [p | p in closing],
    [Duration[e] | e in PoolEvents[k]] ++ [1 | p in closing],
    [min(l in AllowedLocations[e])(card(Members[l])) | e in PoolEvents[k]] ++ [PoolClosed[k, p] | p in closing],
    PoolSize[k]
  )
);

% Conflicts and precedences.

array[int] of set of EVENT: Clique;
array[int, 1..2] of EVENT: Precedence;
array[int, 1..3] of int: SoftConflict; % Two events and a weight.

constraint forall(clique in Clique)(
  distinct([EventPeriod[e] + later | e in clique, later in 0..Duration[e] - 1])
);

constraint forall(k in index_set_1of2(Precedence))(
  EventPeriod[Precedence[k, 1]] + Duration[Precedence[k, 1]] <= EventPeriod[Precedence[k, 2]]
);

% From the last period of the earlier event to the first of the later; 0 if they overlap.
function var int: distance(int: a, int: b) =
  let { var int: d = EventPeriod[b] - EventPeriod[a] } in
  if Duration[a] + Duration[b] = 2 then d else d - max(1 - Duration[b], min(d, Duration[a] - 1)) endif;

var int: ConflictCost = sum(k in index_set_1of2(SoftConflict))(
  let { int: a = SoftConflict[k, 1]; int: b = SoftConflict[k, 2] } in
  SoftConflict[k, 3] * bool2int(
    if Duration[a] + Duration[b] = 2 then EventPeriod[a] = EventPeriod[b] else distance(a, b) = 0 endif
  )
);

% Distances: two events, 1 if directed, the least distance or 0, the greatest or -1, and a weight.

array[int, 1..6] of int: Limit;

function var int: outside(array[int] of int: limit, var int: signed) =
  let { var int: d = if limit[3] = 1 then signed else abs(signed) endif } in
  charge(limit[6],
    (if limit[4] > 0 then limit[4] - min(d, limit[4]) else 0 endif) +
    (if limit[5] >= 0 then max(d, limit[5]) - limit[5] else 0 endif)
  );

function var int: limit_cost(int: k) = outside(Limit[k, ..], distance(Limit[k, 1], Limit[k, 2]));

var int: DistanceCost = sum(k in index_set_1of2(Limit))(limit_cost(k));

% The same in calendar days, between the dates on which the events start.

array[PERIOD] of int: Date;
array[int, 1..6] of int: DayLimit;

var int: DateCost = sum(k in index_set_1of2(DayLimit))(
  outside(DayLimit[k, ..], Date[EventPeriod[DayLimit[k, 2]]] - Date[EventPeriod[DayLimit[k, 1]]])
);

% Days.

function var int: day(int: e) = (EventPeriod[e] - 1) div SlotsPerDay;

array[int] of set of EVENT: QuotaEvents;
array[int, 1..3] of int: Quota; % The days of a window, the events that it holds, and a weight.

var int: QuotaCost = sum(k in index_set(QuotaEvents), first in 0..(Periods - 1) div SlotsPerDay + 1 - Quota[k, 1])(
  let { set of int: window = first * SlotsPerDay + 1..(first + Quota[k, 1]) * SlotsPerDay } in
  charge(Quota[k, 3], max(0, sum(e in QuotaEvents[k])(EventPeriod[e] in window) - Quota[k, 2]))
);

array[int, 1..3] of int: SameDay; % Two events and a weight.
array[int, 1..3] of int: SameLocation;
array[int, 1..3] of int: SameTime;

var int: TieCost =
  sum(k in index_set_1of2(SameTime))(
    charge(SameTime[k, 3], EventPeriod[SameTime[k, 1]] != EventPeriod[SameTime[k, 2]])
  ) +
  sum(k in index_set_1of2(SameDay))(charge(SameDay[k, 3], day(SameDay[k, 1]) != day(SameDay[k, 2]))) +
  sum(k in index_set_1of2(SameLocation))(
    charge(SameLocation[k, 3], Place[SameLocation[k, 1]] != Place[SameLocation[k, 2]])
  );

var int: Cost =
  sum(PeriodCost) + sum(LocationCost) + ClosureCost + ConflictCost + DistanceCost + DateCost + QuotaCost + TieCost;

constraint Cost >= LowerBound;

% The search. The most constrained course comes first. It tries to meet its own wishes and
% distances, in periods drawn at random. Rooms follow when all periods are known.

array[int] of set of EVENT: CourseEvents;
array[int] of set of int: CourseLimits;

ann: by_course = seq_search([
  seq_search([
    int_search([limit_cost(k) | k in CourseLimits[c]] ++ [PeriodCost[e] | e in CourseEvents[c]], input_order, indomain_min),
    int_search([EventPeriod[e] | e in CourseEvents[c]], first_fail, indomain_random),
  ]) | c in index_set(CourseEvents)
]);

ann: rooms = seq_search([
  int_search([x | e in ROOMED where MostRooms[e] > 1, x in [LocationCost[e], Place[e]]], input_order, indomain_min),
  int_search([x | e in sort_by([e | e in ROOMED], [card(AllowedLocations[e]) | e in ROOMED]), x in [LocationCost[e], Place[e]]], input_order, indomain_min),
]);

ann: search = seq_search([by_course, rooms]);

output [
  "EventPeriod = \(EventPeriod);\n",
  "EventLocation = \([NumberInFile[fix(Place[e])] | e in EVENT]);\n",
  "Cost = \(Cost);\n",
];
