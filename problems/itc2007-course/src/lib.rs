//! ITC-2007 curriculum-based course timetabling on the Tempra framework.
