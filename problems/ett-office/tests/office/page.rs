//! The page, as text and in a browser.

use std::process::Command;

use tempra_ett::format::ConstraintType;
use tempra_ett::generate::Department;
use tempra_ett::{Instance, Period, Solution, explain};
use tempra_ett_office::Timetable;

use crate::support::*;

fn page(instance: &Instance, solution: &Solution) -> String {
    Timetable::new(instance, solution).to_html().unwrap()
}

#[test]
fn the_page_has_every_event_and_violation_and_needs_no_other_file() {
    let instance = Folder::template().instance();
    let solution = random(&instance, 1);
    let html = page(&instance, &solution);
    assert_eq!(html.matches("<article").count(), instance.event_count());
    assert_eq!(html.matches(" data-events=").count(), explain(&instance, &solution).len());
    assert_has(&html, &["7 June to 25 June 2027", "broken rules", "Room use", ">Closed<"]);
    for outside in ["://", "src=", "url(", "@import"] {
        assert!(!html.contains(outside), "{outside}");
    }
}

#[test]
fn the_public_page_is_the_same_whatever_the_rules_and_wishes() {
    let instance = Folder::template().instance();
    let solution = random(&instance, 1);
    let public = |instance| Timetable::new(instance, &solution).to_public_html().unwrap();
    let mut file = instance.file().clone();
    file.constraints.retain(|constraint| constraint.kind == ConstraintType::Period);
    let lax = Instance::new(file).unwrap();
    assert_ne!(page(&instance, &solution), page(&lax, &solution));
    assert_eq!(public(&instance), public(&lax));
    assert_eq!(public(&instance).matches("<article").count(), instance.event_count());
    for trace in [" data-events=", "broken rule", "rules met", "written hard", "oral soft"] {
        assert!(!public(&instance).contains(trace), "{trace}");
    }
}

#[test]
fn the_page_speaks_the_language_of_the_session() {
    let mut file = Folder::template().instance().file().clone();
    file.language = Some("it".into());
    let instance = Instance::new(file).unwrap();
    let html = page(&instance, &random(&instance, 1));
    assert_has(&html, &["lang=\"it\"", "7 giugno – 25 giugno 2027", "lunedì", "regole violate"]);
    for english in [">Written", ">Closed", "Room use", "Monday", "forbidden period", ">cost "] {
        assert!(!html.contains(english), "{english}");
    }
}

#[test]
fn a_long_event_spans_its_slots_and_its_room() {
    let instance = Folder::template().instance();
    let mut solution = random(&instance, 1);
    instance.events().for_each(|event| solution[event].location = None);
    let event = instance.events_of(instance.course_named("Programming").unwrap()).next().unwrap();
    (solution[event].period, solution[event].location) =
        (Period::new(1), instance.location_named("Seminar A"));
    let usage = r#"Seminar A</th><td class="share">5%</td><td style="--used: 2">2</td><td></td>"#;
    assert_has(&page(&instance, &solution), &["--at: 1; --span: 2", "11:30–17:00", usage]);
}

#[test]
fn names_stay_text() {
    let instance = odd_session();
    let html = page(&instance, &random(&instance, 1));
    assert!(!html.contains("<img") && html.contains("&lt;img src=x&gt;&amp;amp;"));
    assert_eq!(html.matches("</script>").count(), 1);
}

/// Opens the page at `fragment`, and returns the value of `probe`: the body of a function.
fn in_chromium(html: &str, fragment: &str, width: u32, probe: &str) -> String {
    let script = format!(
        "<script type=module>
         const seen = (selector) => [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility());
         const set = (name, value) => {{
           const field = document.querySelector(`[name=${{name}}]`);
           field.value = value;
           field.dispatchEvent(new Event('input', {{ bubbles: true }}));
         }};
         document.title = (() => {{ {probe} }})();
         </script></body>"
    );
    let folder = Folder::new();
    let path = folder.write("page.html", html.replace("</body>", &script));
    let output = Command::new("chromium")
        .args(["--headless", "--no-sandbox", "--disable-gpu", "--disable-quic", "--no-first-run"])
        .args(["--disable-background-networking", "--disable-component-update", "--disable-sync"])
        .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
        .args([&format!("--window-size={width},900"), "--dump-dom"])
        .arg(format!("file://{}#{fragment}", path.display()))
        .output()
        .expect("Chromium is installed");
    let dom = String::from_utf8_lossy(&output.stdout);
    let title = dom.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>"));
    title.unwrap_or_else(|| panic!("{output:?}")).0.to_owned()
}

#[test]
#[ignore = "needs Chromium"]
fn filters_search_and_details_work_on_a_narrow_screen() {
    let instance = Folder::template().instance();
    let probe = "const found = [seen('.event').length];
                 set('teacher', ''); set('search', 'TOMAS labor');
                 found.push(seen('.event').length, location.hash);
                 seen('.event')[0].click();
                 found.push(seen('dialog h3')[0].textContent);
                 return [...found, document.documentElement.scrollWidth <= innerWidth].join('|');";
    let found =
        in_chromium(&page(&instance, &random(&instance, 1)), "teacher=Ada+Bianchi", 400, probe);
    assert_eq!(found, "4|1|#search=TOMAS+labor|Physics Laboratory|true");
}

#[test]
#[ignore = "needs Chromium"]
fn a_page_of_five_thousand_events_is_filtered() {
    let (instance, solution) = Department::new(5000).calendar(true).generate().unwrap();
    let probe = "set('teacher', '0'); return seen('.event').length;";
    let taught =
        instance.events().filter(|&e| instance.teacher_of(instance.event(e).course()) == 0);
    assert_eq!(
        in_chromium(&page(&instance, &solution), "", 1400, probe),
        taught.count().to_string()
    );
}
