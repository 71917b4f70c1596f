//! Cost against time, for the default search and the paper's. It redraws the chart in `docs/`.

use plotters::prelude::*;

use crate::{DATA, Result, published, solve, timed};

const INSTANCES: [&str; 4] = ["D1-2-17", "D4-2-18", "D6-1-16", "D7-1-17"];
const BUDGETS: [f64; 5] = [0.1, 0.3, 1.0, 3.0, 10.0];
const SEARCHES: [(&str, RGBColor); 2] =
    [("paper", RGBColor(213, 94, 0)), ("default", RGBColor(0, 114, 178))];
const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/images/cost-against-time.svg");

fn records() -> Result<f64> {
    let table = std::fs::read_to_string(format!("{DATA}/published.csv"))?;
    let rows = table.lines().map(|row| row.split(',').collect::<Vec<_>>());
    rows.filter(|row| INSTANCES.contains(&row[0])).map(|row| Ok(row[1].parse::<f64>()?)).sum()
}

/// The percentage by which the summed cost is above the summed records, if all runs are feasible.
fn gap(search: &str, seconds: f64) -> Result<Option<f64>> {
    let mut sum = tempra::HardSoft::ZERO;
    for name in INSTANCES {
        sum += solve(&published(name)?, &timed(seconds).with_method(search))?.cost;
    }
    let gap = 100.0 * (sum.soft as f64 / records()? - 1.0);
    println!("| {search} | {seconds} | {} | {gap:.1} |", sum.hard);
    Ok((sum.hard == 0).then_some(gap))
}

pub fn draw() -> Result {
    println!("| search | seconds | hard | gap, % |\n| --- | ---: | ---: | ---: |");
    let mut lines = Vec::new();
    for (search, _) in SEARCHES {
        let points = BUDGETS.map(|seconds| Ok(gap(search, seconds)?.map(|gap| (seconds, gap))));
        lines.push(points.into_iter().filter_map(Result::transpose).collect::<Result<Vec<_>>>()?);
    }
    let top = lines.iter().flatten().map(|point| point.1).fold(0.0, f64::max);

    let area = SVGBackend::new(FILE, (720, 400)).into_drawing_area();
    area.fill(&WHITE)?;
    let font = ("sans-serif", 17);
    let mut chart = ChartBuilder::on(&area)
        .margin(20)
        .x_label_area_size(45)
        .y_label_area_size(55)
        .build_cartesian_2d(
            (0.09..11.0).log_scale().with_key_points(BUDGETS.to_vec()),
            -3.0..top + 2.0,
        )?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .label_style(font)
        .x_label_formatter(&|seconds| format!("{seconds} s"))
        .y_label_formatter(&|gap| format!("{gap}%"))
        .x_desc("time budget, two threads")
        .y_desc("cost above the published records")
        .draw()?;
    chart.draw_series(LineSeries::new([(0.09, 0.0), (11.0, 0.0)], BLACK))?;
    for ((search, colour), line) in SEARCHES.into_iter().zip(lines) {
        let style = colour.filled().stroke_width(2);
        chart
            .draw_series(LineSeries::new(line, style).point_size(4))?
            .label(format!("--search {search}"))
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperRight)
        .label_font(font)
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
