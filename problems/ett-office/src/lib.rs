//! Spreadsheets, calendars and web pages for Tempra's examination timetabling.
