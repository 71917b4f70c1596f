//! Carter's uncapacitated examination timetabling on the Tempra framework.
