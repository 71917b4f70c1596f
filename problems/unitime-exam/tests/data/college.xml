<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented college with five exams, and a poor timetable. -->
<examtt version="1.0" campus="Arts &amp; Sciences">
  <parameters>
    <property name="backToBackDistance" value="30.0"/>
    <property name="distanceToStronglyPreferredRoomWeight" value="1.0E-4"/>
    <property name="largePeriod" value="0.5"/>
    <property name="largeSize" value="5"/>
    <property name="moreThanOneADayWeight" value="1.0"/>
    <property name="mpp" value="true"/>
    <property name="roomSizeFactor" value="2.0"/>
  </parameters>
  <periods>
    <period id="11" length="120" day="Mon" time="9:00"/>
    <period id="12" length="120" day="Mon" time="12:00"/>
    <period id="13" length="120" day="Mon" time="15:00"/>
    <period id="21" length="120" day="Tue" time="9:00"/>
    <period id="22" length="120" day="Tue" time="12:00" penalty="4"/>
  </periods>
  <rooms>
    <room id="1" name="Hall" size="10" alt="5" coordinates="0,0"/>
    <room id="2" name="Lab" size="4" alt="2" coordinates="30, 40">
      <period id="12" penalty="1"/>
      <period id="21" available="false"/>
    </room>
    <room id="3" name="Loft" size="3" alt="2" coordinates="0,100">
      <travel-time id="2" minutes="3"/>
    </room>
    <room id="4" name="Stage" size="7" alt="3" coordinates="0,0" parentId="1"/>
  </rooms>
  <exams>
    <exam id="1" name="Algebra" length="120" alt="true" minSize="6" average="2">
      <period id="11" penalty="-1"/>
      <period id="12"/>
      <period id="13"/>
      <period id="21"/>
      <period id="22"/>
      <room id="1" penalty="-4"/>
      <room id="2"/>
      <room id="3"/>
      <assignment>
        <period id="11"/>
        <room id="1"/>
        <room id="2"/>
      </assignment>
    </exam>
    <exam id="2" name="Biology" length="120" size="3">
      <period id="11"/>
      <period id="12"/>
      <period id="13"/>
      <period id="21"/>
      <period id="22"/>
      <room id="1"/>
      <room id="2"/>
      <room id="3"/>
      <assignment>
        <period id="12"/>
        <room id="2"/>
      </assignment>
      <initial>
        <period id="21"/>
        <room id="3"/>
      </initial>
    </exam>
    <exam id="3" name="Chemistry" length="120">
      <period id="11"/>
      <period id="12"/>
      <period id="13"/>
      <period id="21"/>
      <period id="22"/>
      <room id="1"/>
      <room id="2"/>
      <room id="3" penalty="1"/>
      <assignment>
        <period id="13"/>
        <room id="3"/>
      </assignment>
    </exam>
    <exam id="4" name="Drama" length="60" maxRooms="0">
      <period id="11"/>
      <period id="12"/>
      <period id="13"/>
      <period id="21"/>
      <period id="22"/>
      <assignment>
        <period id="13"/>
      </assignment>
    </exam>
    <exam id="5" name="Économie" length="90" minSize="5">
      <period id="11"/>
      <period id="12"/>
      <period id="13"/>
      <period id="21"/>
      <period id="22"/>
      <room id="1"/>
      <room id="4"/>
      <assignment>
        <period id="22"/>
        <room id="4"/>
      </assignment>
    </exam>
  </exams>
  <students>
    <student id="1"><exam id="1"/><exam id="2"/><exam id="3"/><exam id="4"/></student>
    <student id="2"><exam id="1"/><exam id="2"/></student>
    <student id="3"><exam id="3"/><exam id="5"/><period id="22" available="false"/></student>
  </students>
  <instructors>
    <instructor id="1"><exam id="2"/><exam id="3"/></instructor>
  </instructors>
  <constraints>
    <precedence id="1"><exam id="1"/><exam id="5"/></precedence>
    <different-day id="2" hard="false" weight="4"><exam id="1"/><exam id="2"/><exam id="3"/></different-day>
  </constraints>
</examtt>
