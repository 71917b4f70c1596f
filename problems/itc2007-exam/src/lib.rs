//! ITC-2007 examination timetabling on the Tempra framework.
