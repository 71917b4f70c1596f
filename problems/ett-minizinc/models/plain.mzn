% Examination timetabling, in the plain encoding: one constraint for each pair of events, over the
% flat form of the data. A cost of -1 stands for a hard rule.

int: Events;
int: Periods;
int: Rooms; % The locations. If any event needs no room, the last one is a dummy.

set of int: EVENT = 1..Events;
set of int: PERIOD = 1..Periods;
set of int: LOCATION = 1..Rooms;

array[EVENT] of 0..1: RoomedEvent;
array[EVENT, EVENT] of int: Conflicts;
array[EVENT, EVENT] of int: DistanceWeight;
array[EVENT, EVENT] of int: MinDistance;
array[EVENT, EVENT] of int: MaxDistance;
array[EVENT, EVENT] of 0..1: Precedence;
array[EVENT, PERIOD] of int: EventPeriodConstraints;
array[EVENT, LOCATION] of int: EventRoomConstraints;
array[LOCATION, PERIOD] of int: RoomPeriodConstraints;
array[LOCATION, LOCATION] of 0..1: RoomsetOverlap;

array[EVENT] of var PERIOD: EventPeriod;
array[EVENT] of var LOCATION: EventLocation;

% Each event, alone.

constraint exists(e in EVENT)(RoomedEvent[e] = 0)
  -> forall(e in EVENT)(EventLocation[e] = Rooms <-> RoomedEvent[e] = 0);

array[EVENT] of var int: PeriodCost = [EventPeriodConstraints[e, EventPeriod[e]] | e in EVENT];
array[EVENT] of var int: RoomCost = [EventRoomConstraints[e, EventLocation[e]] | e in EVENT];
array[EVENT] of var int: RoomPeriodCost =
  [RoomPeriodConstraints[EventLocation[e], EventPeriod[e]] | e in EVENT];

constraint forall(e in EVENT)(PeriodCost[e] >= 0 /\ RoomCost[e] >= 0 /\ RoomPeriodCost[e] >= 0);

% Each pair of events.

constraint forall(a in EVENT, b in a + 1..Events where RoomedEvent[a] + RoomedEvent[b] = 2)(
  EventPeriod[a] != EventPeriod[b] \/ RoomsetOverlap[EventLocation[a], EventLocation[b]] = 0
);

constraint forall(a in EVENT, b in a + 1..Events where Conflicts[a, b] = -1)(
  EventPeriod[a] != EventPeriod[b]
);

constraint forall(a, b in EVENT where a != b /\ Precedence[a, b] = 1)(
  EventPeriod[a] < EventPeriod[b]
);

var int: ConflictCost = sum(a in EVENT, b in a + 1..Events where Conflicts[a, b] > 0)(
  Conflicts[a, b] * (EventPeriod[a] = EventPeriod[b])
);

var int: DistanceCost = sum(a in EVENT, b in a + 1..Events where DistanceWeight[a, b] > 0)(
  let {
    var int: signed = EventPeriod[b] - EventPeriod[a];
    var int: distance = if Precedence[a, b] = 1 then signed else abs(signed) endif;
  } in DistanceWeight[a, b] * (
    (if MinDistance[a, b] > 0 then max(0, MinDistance[a, b] - distance) else 0 endif) +
    (if MaxDistance[a, b] < Periods then max(0, distance - MaxDistance[a, b]) else 0 endif)
  )
);

var int: Cost = ConflictCost + DistanceCost + sum(PeriodCost ++ RoomCost ++ RoomPeriodCost);

solve minimize Cost;

output [
  "EventPeriod = \(EventPeriod);\n",
  "EventLocation = \(EventLocation);\n",
  "Cost = \(Cost);\n",
];
