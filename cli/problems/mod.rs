//! Each problem's crate, as `tempra-app` wants to see it.

mod itc2007_course;
mod itc2007_enrolment;
mod itc2007_exam;
mod toronto;
pub mod udine;
mod unitime;

pub use itc2007_course::Itc2007Course;
pub use itc2007_enrolment::Itc2007Enrolment;
pub use itc2007_exam::Itc2007Exam;
pub use toronto::Toronto;
pub use udine::Udine;
pub use unitime::UniTime;
