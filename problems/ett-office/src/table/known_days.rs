//! The order of day and month in a table whose dates are among known days.

use jiff::civil::Date;

use super::cell::Cell;
use super::dates::DateOrder;
use super::rows::Table;

impl Table<'_> {
    /// A spreadsheet program saves dates in CSV in its own style, and a list has no settings. The
    /// columns prove an order if only that one makes sorted `days` of all their cells.
    pub fn with_dates_among(self, days: &[Date], titles: &[&'static str]) -> Self {
        let is_day = |date: Date| days.binary_search(&date).is_ok();
        let is_date = |cell: &Cell| {
            cell.as_date(Some(DateOrder::DayFirst)).or_else(|_| cell.as_date(None)).is_ok()
        };
        let fits = |order| {
            let cells = titles.iter().flat_map(|title| self.cells(title));
            let mut dates = cells.map(|cell| cell.split_time().0).filter(is_date);
            dates.all(|cell| cell.as_date(Some(order)).is_ok_and(is_day))
        };
        let order = match (fits(DateOrder::DayFirst), fits(DateOrder::MonthFirst)) {
            (true, false) => Some(DateOrder::DayFirst),
            (false, true) => Some(DateOrder::MonthFirst),
            _ => None,
        };
        self.with_date_order(order)
    }
}
