//! A food web: named points inside named rectangles, or else a panel for each dimension.

use super::canvas::{Anchor, Canvas, FAINT, INK, Point, RULE, colour, text_width};
use crate::output::summary::counted;
use crate::read::{Labels, printable};
use boxicity::{Representation, Web};

const MOST_OF_A_SIDE: usize = 150;
const MOST_DIMENSIONS: usize = 8;
const MARGIN: f64 = 24.0;
const TOP: f64 = 100.0;
const SIZE: f64 = 12.0;
const LONGEST_NAME: usize = 26;

/// The species that are shown.
struct Species<'a> {
    boxes: &'a Representation,
    labels: &'a Labels,
    consumers: Vec<usize>,
    resources: Vec<usize>,
}

/// One dimension in slots, one for each resource. Only their order matters.
struct Axis {
    /// Each resource's slot.
    slots: Vec<usize>,
    /// Each consumer's first slot, and the one after its last.
    spans: Vec<(usize, usize)>,
}

impl Species<'_> {
    fn name(&self, vertex: usize) -> String {
        printable(&self.labels.get(vertex), LONGEST_NAME)
    }

    fn widest(&self, side: &[usize]) -> f64 {
        side.iter().map(|&vertex| text_width(&self.name(vertex), SIZE)).fold(0.0, f64::max)
    }

    /// Past the last dimension, every consumer spans every resource.
    fn axis(&self, dimension: usize) -> Axis {
        let side =
            |vertex| self.boxes.interval(vertex, dimension).map_or((0, 0), |side| (side.low, side.high));
        let mut order: Vec<(i64, usize)> =
            self.resources.iter().map(|&vertex| side(vertex).0).zip(0..).collect();
        order.sort_unstable();
        let mut slots = vec![0; order.len()];
        order.iter().enumerate().for_each(|(slot, &(_, resource))| slots[resource] = slot);
        let span =
            |(low, high)| (order.partition_point(|at| at.0 < low), order.partition_point(|at| at.0 <= high));
        Axis { slots, spans: self.consumers.iter().map(|&vertex| span(side(vertex))).collect() }
    }
}

pub fn draw(web: &Web, labels: &Labels, boxes: &Representation, verdict: &str) -> String {
    let (consumers, resources, dimension) = (web.consumer_count(), web.resource_count(), boxes.dimension());
    let sample = |first: usize, count: usize| {
        let shown = count.min(MOST_OF_A_SIDE);
        (0..shown).map(|at| first + at * count / shown).collect()
    };
    let species =
        Species { boxes, labels, consumers: sample(0, consumers), resources: sample(consumers, resources) };
    let title = format!(
        "{} and {}. {verdict}",
        counted(consumers as u64, "consumer", "consumers"),
        counted(resources as u64, "resource", "resources")
    );
    let key = match dimension {
        2 => "A consumer's rectangle holds exactly the points of what it eats.",
        _ => "A consumer eats a resource exactly when its bar spans that resource in every panel (dots).",
    };
    let mut canvas = Canvas::default();
    canvas.text((MARGIN, 36.0), 20.0, Anchor::Start, INK, true, &title);
    canvas.text(
        (MARGIN, 59.0),
        14.0,
        Anchor::Start,
        INK,
        false,
        &format!("{key} The axes give an order, and are no measured traits."),
    );
    if consumers.max(resources) > MOST_OF_A_SIDE || dimension > MOST_DIMENSIONS {
        let (shown, drawn) =
            ([species.consumers.len(), species.resources.len()], dimension.min(MOST_DIMENSIONS));
        let warning = format!(
            "Cut down: showing {} consumers, {} resources and {drawn} of {dimension} dimensions.",
            shown[0], shown[1]
        );
        canvas.text((MARGIN, 79.0), 14.0, Anchor::Start, "#b3261e", true, &warning);
    }
    let (width, height) =
        if dimension == 2 { plane(&mut canvas, &species) } else { panels(&mut canvas, &species) };
    canvas.finish(width.max(text_width(&title, 20.0)).max(980.0) + MARGIN, height + MARGIN, &title)
}

fn dot(canvas: &mut Canvas, (x, y): Point, name: &str) {
    canvas.rectangle((x - 3.5, y - 3.5), (7.0, 7.0), &format!(r#"rx="3.5" fill="{INK}""#), name);
}

/// Returns the far corner.
fn plane(canvas: &mut Canvas, species: &Species) -> Point {
    let ([across, down], count) =
        ([0, 1].map(|dimension| species.axis(dimension)), species.resources.len() as f64);
    let side = (count.max(species.consumers.len() as f64) * 20.0).clamp(600.0, 2400.0);
    let (step_x, step_y) = (1.4 * side / count, side / count);
    let place = |x: f64, y: f64| (MARGIN + x * step_x, TOP + SIZE + y * step_y);
    // Larger rectangles reach further into the gaps between slots, so that edges seldom coincide.
    let mut by_area: Vec<usize> = (0..species.consumers.len()).collect();
    by_area.sort_by_key(|&at| {
        std::cmp::Reverse(
            [&across, &down].map(|axis| axis.spans[at].1 - axis.spans[at].0).iter().product::<usize>(),
        )
    });
    let frames = by_area.iter().enumerate().map(|(rank, &at)| {
        let (inset, (x, y)) =
            (0.32 * rank as f64 / by_area.len() as f64 - 0.08, (across.spans[at], down.spans[at]));
        (at, place(x.0 as f64 + inset, y.0 as f64 + inset), place(x.1 as f64 - inset, y.1 as f64 - inset))
    });
    let opacity = (1.5 / by_area.len() as f64).min(0.1);
    for (at, near, far) in frames.clone() {
        let style =
            format!(r#"fill="{0}" fill-opacity="{opacity:.3}" stroke="{0}" stroke-width="1.6""#, colour(at));
        canvas.rectangle(
            near,
            ((far.0 - near.0).max(0.0), (far.1 - near.1).max(0.0)),
            &style,
            &species.name(species.consumers[at]),
        );
    }
    let mut taken: Vec<(Point, f64)> = Vec::new();
    canvas.add(format_args!(
        r#"<g stroke="white" stroke-width="3" stroke-opacity="0.8" paint-order="stroke">"#
    ));
    for (at, &vertex) in species.resources.iter().enumerate() {
        let ((x, y), name) =
            (place(across.slots[at] as f64 + 0.5, down.slots[at] as f64 + 0.5), species.name(vertex));
        dot(canvas, (x, y), &name);
        canvas.text((x + 7.0, y + 4.0), SIZE, Anchor::Start, INK, false, &name);
        taken.push(((x - 5.0, y + 4.0), 12.0 + text_width(&name, SIZE)));
    }
    // A name takes the first free place along its rectangle's edge. Small rectangles choose first.
    for (at, near, far) in frames.rev() {
        let name = species.name(species.consumers[at]);
        let width = 1.1 * text_width(&name, SIZE);
        let steps = |from: f64, to: f64| {
            (0..).map(move |step| from + 6.0 * f64::from(step)).take_while(move |&at| at <= to.max(from))
        };
        let along = [near.1 + 4.0, far.1 + 4.0]
            .into_iter()
            .flat_map(|y| steps(near.0 + 4.0, far.0 - width).map(move |x| (x, y)));
        let beside = [near.0 + 3.0, far.0 + 3.0]
            .into_iter()
            .flat_map(|x| steps(near.1 + 4.0, far.1 + SIZE).map(move |y| (x, y)));
        let is_free = |&(x, y): &Point| {
            taken
                .iter()
                .all(|&(at, other)| (at.1 - y).abs() >= SIZE || x >= at.0 + other || at.0 >= x + width)
        };
        let corner = along.chain(beside).find(is_free).unwrap_or(near);
        taken.push((corner, width));
        canvas.text(corner, SIZE, Anchor::Start, &colour(at), true, &name);
    }
    canvas.add(format_args!("</g>"));
    (
        taken.iter().map(|(at, width)| at.0 + width).fold(MARGIN + 1.4 * side, f64::max),
        TOP + side + 3.0 * SIZE,
    )
}

/// Returns the far corner.
fn panels(canvas: &mut Canvas, species: &Species) -> Point {
    const STEP: f64 = 15.0;
    let (names, heading) =
        (species.widest(&species.consumers) + 10.0, species.widest(&species.resources) + 36.0);
    let (width, height) = (STEP * species.resources.len() as f64, STEP * species.consumers.len() as f64);
    let (count, cell) = (
        species.boxes.dimension().clamp(1, MOST_DIMENSIONS),
        (names + width.max(90.0) + MARGIN, heading + height + MARGIN),
    );
    // As near to the shape of a slide as they can be.
    let across = ((1.7 * count as f64 * cell.1 / cell.0).sqrt().round() as usize).clamp(1, count);
    for dimension in 0..count {
        let axis = species.axis(dimension);
        let (left, top) = (
            MARGIN + names + (dimension % across) as f64 * cell.0,
            TOP + heading + (dimension / across) as f64 * cell.1,
        );
        let caption = if species.boxes.dimension() == 0 {
            "no dimension is needed".into()
        } else {
            format!("dimension {dimension}")
        };
        canvas.text((left, top - heading + SIZE), 14.0, Anchor::Start, FAINT, true, &caption);
        let x = |slot: usize| left + STEP * (slot as f64 + 0.5);
        for (&vertex, &slot) in species.resources.iter().zip(&axis.slots) {
            canvas.line((x(slot), top), (x(slot), top + height), RULE);
            canvas.add(format_args!(
                r#"<g transform="translate({:.1} {:.1}) rotate(-90)">"#,
                x(slot) + 4.0,
                top - 5.0
            ));
            canvas.text((0.0, 0.0), SIZE, Anchor::Start, INK, false, &species.name(vertex));
            canvas.add(format_args!("</g>"));
        }
        let mut rows: Vec<usize> = (0..species.consumers.len()).collect();
        rows.sort_by_key(|&at| axis.spans[at]);
        for (row, at) in rows.into_iter().enumerate() {
            let (consumer, (first, end), y) =
                (species.consumers[at], axis.spans[at], top + STEP * (row as f64 + 0.5));
            canvas.text(
                (left - 6.0, y + 4.0),
                SIZE,
                Anchor::End,
                &colour(at),
                false,
                &species.name(consumer),
            );
            let style = format!(r#"rx="5" fill="{}" fill-opacity="0.45""#, colour(at));
            canvas.rectangle(
                (x(first) - 6.0, y - 5.5),
                ((STEP * (end - first) as f64 - 3.0).max(0.0), 11.0),
                &style,
                &species.name(consumer),
            );
            for (&resource, &slot) in species.resources.iter().zip(&axis.slots) {
                if species.boxes.separating_dimension(consumer, resource) == Ok(None) {
                    dot(
                        canvas,
                        (x(slot), y),
                        &format!("{} eats {}", species.name(consumer), species.name(resource)),
                    );
                }
            }
        }
    }
    (MARGIN + across as f64 * cell.0, TOP + count.div_ceil(across) as f64 * cell.1)
}
