//! University examination timetabling on the Tempra framework.
