//! A food web: named points inside named rectangles, or else a panel for each dimension.

use super::canvas::{Anchor, Canvas, FAINT, INK, RED, RULE, colour, text_width};
use super::names::{Frame, Names, Tag};
use super::scale::{Scale, shown};
use super::{Drawn, MARGIN, MOST_DIMENSIONS, Picture, SLIDE, TOP, matrix, unnamed};
use std::collections::BTreeMap;
use std::ops::Range;

const MOST_OF_A_SIDE: usize = 300;
/// With more false pairs than this, their marks would bury the shapes.
const MOST_FALSE_PAIRS: usize = 60;
const LONGEST_NAME: usize = 22;
/// Of a panel: its text, and its rows and columns.
const SIZE: f64 = 12.0;
const STEP: f64 = 14.0;

/// The species that are shown.
pub(super) struct Species<'a> {
    pub picture: &'a Picture<'a>,
    pub consumers: Vec<usize>,
    pub resources: Vec<usize>,
}

/// One dimension in slots, one for each resource. Only their order matters.
struct Axis {
    /// Each resource's slot.
    slots: Vec<usize>,
    /// Each consumer's first slot, and the one after its last.
    spans: Vec<(usize, usize)>,
}

fn sample(all: Range<usize>, most: usize) -> Vec<usize> {
    let shown = all.len().min(most);
    (0..shown).map(|at| all.start + at * all.len() / shown).collect()
}

/// Leaves room at both ends of a measured axis for the edges of rectangles.
fn inset(share: f64) -> f64 {
    0.03 + 0.94 * share
}

/// The edges round a span of slots. They reach this part of the way to the next slots, or of an even step if that is less.
fn edges(shares: &[f64], (first, end): (usize, usize), reach: f64) -> (f64, f64) {
    let step = 1.0 / shares.len() as f64;
    let before = first.checked_sub(1).map_or(step, |at| shares[first] - shares[at]);
    let after = shares.get(end).map_or(step, |next| next - shares[end - 1]);
    (shares[first] - reach * before.min(step), shares[end - 1] + reach * after.min(step))
}

impl Species<'_> {
    pub fn name(&self, vertex: usize) -> String {
        self.picture.name(vertex, LONGEST_NAME)
    }

    pub fn colour(&self, vertex: usize, usual: &str) -> String {
        self.picture.group_colour(vertex).unwrap_or_else(|| usual.into())
    }

    /// A resource's value in a measured dimension.
    pub fn value(&self, resource: usize, dimension: usize) -> f64 {
        self.picture
            .fit
            .and_then(|fit| fit.trait_range(resource, dimension).ok())
            .map_or(f64::NAN, |range| range.0)
    }

    /// The scale of a measured dimension.
    fn scale(&self, dimension: usize) -> Option<Scale> {
        let values = || self.resources.iter().map(|&resource| self.value(resource, dimension));
        let least = values().reduce(f64::min)?;
        let greatest = values().reduce(f64::max)?;
        (dimension < self.picture.trait_count()).then(|| Scale::new(least, greatest))
    }

    /// Where each slot lies, as a share of the axis: by its value if that is measured, and otherwise evenly.
    fn shares(&self, axis: &Axis, dimension: usize) -> Vec<f64> {
        let scale = self.scale(dimension);
        let count = axis.slots.len() as f64;
        let mut shares = vec![0.0; axis.slots.len()];
        for (&resource, &slot) in self.resources.iter().zip(&axis.slots) {
            let even = (slot as f64 + 0.5) / count;
            shares[slot] =
                scale.as_ref().map_or(even, |scale| inset(scale.share(self.value(resource, dimension))));
        }
        shares
    }

    pub fn widest(&self, side: &[usize]) -> f64 {
        side.iter().map(|&vertex| text_width(&self.name(vertex), SIZE)).fold(0.0, f64::max)
    }

    /// Past the last dimension, every consumer spans every resource.
    fn axis(&self, dimension: usize) -> Axis {
        let side = |vertex| {
            self.picture.boxes.interval(vertex, dimension).map_or((0, 0), |side| (side.low, side.high))
        };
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

pub(super) fn draw(canvas: &mut Canvas, picture: &Picture, consumers: usize) -> Drawn {
    let count = picture.boxes.vertex_count();
    let dimension = picture.boxes.dimension();
    let mut cuts = Vec::new();
    let mut species = Species {
        picture,
        consumers: sample(0..consumers, MOST_OF_A_SIDE),
        resources: sample(consumers..count, MOST_OF_A_SIDE),
    };
    let is_matrix = picture.false_pair_count() > MOST_FALSE_PAIRS;
    let size = match dimension {
        _ if is_matrix => matrix::draw(canvas, &mut species, &mut cuts),
        2 => plane(canvas, &species, &mut cuts),
        _ => panels(canvas, &mut species),
    };
    let eaters = species.consumers.len();
    let eaten = species.resources.len();
    if eaters + eaten < count || (dimension > MOST_DIMENSIONS && !is_matrix) {
        let drawn = dimension.min(MOST_DIMENSIONS);
        cuts.insert(
            0,
            format!("showing {eaters} consumers, {eaten} resources and {drawn} of {dimension} dimensions"),
        );
        cuts.extend((dimension != 2 && !is_matrix).then(|| "a fit in two dimensions shows more".into()));
    }
    let key = match (dimension, picture.fit.filter(|_| picture.false_pair_count() > 0)) {
        _ if is_matrix => matrix::KEY,
        (2, None) => "A consumer's rectangle holds exactly the points of what it eats.",
        (2, Some(_)) => {
            "A consumer's rectangle holds the points of all that it eats. A red line leads from a point that it holds but does not eat to its edge."
        }
        (_, None) => {
            "A consumer eats a resource exactly when its bar spans that resource in every panel (dots)."
        }
        (_, Some(_)) => {
            "A consumer's bars span all that it eats (black dots). Red dots are spanned in every panel, but are not eaten."
        }
    };
    let has_free_axis = picture.trait_count() < dimension.min(if is_matrix { 1 } else { MOST_DIMENSIONS });
    let warning =
        if has_free_axis { " A numbered dimension is only an order, and no measured trait." } else { "" };
    Drawn { size, key: format!("{key}{warning}"), cuts }
}

/// Returns the picture's size.
fn plane(canvas: &mut Canvas, species: &Species, cuts: &mut Vec<String>) -> (f64, f64) {
    let [across, up] = [0, 1].map(|dimension| species.axis(dimension));
    let picture = species.picture;
    let inner = picture.axes(canvas, Frame { near: (MARGIN, TOP), far: (SLIDE.0 - MARGIN, SLIDE.1 - 12.0) });
    let is_crowded = species.consumers.len() + species.resources.len() > 60;
    let xs = species.shares(&across, 0);
    let ys = species.shares(&up, 1);
    // The margins are room for names.
    let width = inner.size().0 - 200.0;
    let height = inner.size().1 - 40.0;
    let place = |x: f64, y: f64| (inner.near.0 + 70.0 + x * width, inner.far.1 - 20.0 - y * height);
    for (dimension, scale) in (0..2).filter_map(|dimension| Some((dimension, species.scale(dimension)?))) {
        for value in scale.ticks() {
            let share = inset(scale.share(value));
            let (x, y) = place(share, share);
            let (left, bottom) = (inner.near.0 - 8.0, inner.far.1 + 8.0);
            let (from, to, at, anchor) = match dimension {
                0 => ((x, bottom), (x, bottom + 4.0), (x, bottom + 17.0), Anchor::Middle),
                _ => ((left, y), (left - 4.0, y), (left - 6.0, y + 4.0), Anchor::End),
            };
            canvas.line(from, to, FAINT);
            canvas.text(at, SIZE, anchor, FAINT, false, &shown(value));
        }
    }
    let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (at, &consumer) in species.consumers.iter().enumerate() {
        let x = across.spans[at];
        let y = up.spans[at];
        groups.entry((std::cmp::Reverse((x.1 - x.0) * (y.1 - y.0)), x, y)).or_default().push(consumer);
    }
    groups.retain(|&(area, ..), _| area.0 > 0);
    // Larger rectangles reach further into the gaps between slots, so that edges seldom coincide.
    let framed = groups.iter().enumerate().map(|(rank, (&(_, x, y), eaters))| {
        let reach = 0.8 - 0.4 * rank as f64 / groups.len() as f64;
        let x = edges(&xs, x, reach);
        let y = edges(&ys, y, reach);
        let frame = Frame { near: place(x.0, y.1), far: place(x.1, y.0) };
        (
            frame,
            species.colour(eaters[0], &colour(rank)),
            eaters,
            eaters.iter().map(|&eater| species.name(eater)).collect::<Vec<_>>(),
        )
    });
    let frames: Vec<_> = framed.collect();
    for (frame, colour, _, names) in &frames {
        let opacity = (1.2 / frames.len() as f64).min(0.08);
        let style = format!(
            r#"fill="{colour}" fill-opacity="{opacity:.3}" stroke="{colour}" stroke-width="{}""#,
            if is_crowded { 1.2 } else { 2.0 }
        );
        canvas.rectangle(frame.near, frame.size(), &style, &names.join(", "));
    }
    let points: Vec<_> = across.slots.iter().zip(&up.slots).map(|(&x, &y)| place(xs[x], ys[y])).collect();
    let mut names = Names::new(inner, if is_crowded { 13.0 } else { 18.0 });
    for (&resource, &(x, y)) in species.resources.iter().zip(&points) {
        for (Frame { near, far }, _, eaters, _) in &frames {
            let Some(&eater) = eaters.iter().find(|&&eater| picture.is_false([eater, resource])) else {
                continue;
            };
            let ways = [(near.0, y), (far.0, y), (x, near.1), (x, far.1)];
            let (to_x, to_y) = ways
                .into_iter()
                .min_by_key(|way| ((way.0 - x).abs() + (way.1 - y).abs()) as u32)
                .unwrap_or((x, y));
            let title =
                format!("false pair: {} does not eat {}", species.name(eater), species.name(resource));
            canvas.stroke(&format!("M{x:.1} {y:.1}L{to_x:.1} {to_y:.1}"), RED, 2.0, &title);
            canvas.circle((to_x, to_y), 2.5, &format!(r#"fill="{RED}""#), &title);
        }
        canvas.circle(
            (x, y),
            4.0,
            &format!(r#"fill="{}""#, species.colour(resource, INK)),
            &picture.label(resource),
        );
        names.keep_clear((x, y), 4.5);
    }
    for (&resource, &point) in species.resources.iter().zip(&points) {
        names.beside(canvas, &Tag { lines: &[species.name(resource)], colour: INK, is_bold: false }, point);
    }
    // Small rectangles choose first.
    for (frame, colour, _, lines) in frames.iter().rev() {
        names.within(canvas, &Tag { lines, colour, is_bold: true }, *frame);
    }
    cuts.extend(unnamed(names.finish(canvas)));
    SLIDE
}

/// Keeps as many species as fit the slide, and returns the picture's size.
fn panels(canvas: &mut Canvas, species: &mut Species) -> (f64, f64) {
    let picture = species.picture;
    let count = species.picture.boxes.dimension().clamp(1, MOST_DIMENSIONS);
    let names = species.widest(&species.consumers) + 10.0;
    let heading = species.widest(&species.resources) + 36.0;
    let panel = ((SLIDE.0 - 2.0 * MARGIN - names) / count as f64 - STEP).floor();
    // Under a measured panel stand the resources' values.
    let foot = MARGIN + if picture.trait_count() > 0 { 60.0 } else { 0.0 };
    for (side, room) in
        [(&mut species.consumers, SLIDE.1 - TOP - heading - foot), (&mut species.resources, panel)]
    {
        *side = sample(0..side.len(), (room / STEP) as usize).into_iter().map(|at| side[at]).collect();
    }
    let width = (STEP * species.resources.len() as f64).max(110.0);
    let height = STEP * species.consumers.len() as f64;
    let first = species.axis(0);
    let mut rows = (0..species.consumers.len()).collect::<Vec<_>>();
    rows.sort_by_key(|&at| first.spans[at]);
    let top = TOP + heading;
    let y = |row: usize| TOP + heading + STEP * (row as f64 + 0.5);
    for (row, &at) in rows.iter().enumerate() {
        canvas.text(
            (MARGIN + names - 6.0, y(row) + 4.0),
            SIZE,
            Anchor::End,
            &species.colour(species.consumers[at], &colour(at)),
            false,
            &species.name(species.consumers[at]),
        );
    }
    for dimension in 0..count {
        let axis = species.axis(dimension);
        let left = MARGIN + names + dimension as f64 * (width + STEP);
        let caption = if picture.boxes.dimension() == 0 {
            "no dimension is needed".into()
        } else {
            picture.axis_name(dimension)
        };
        canvas.text((left, TOP + SIZE), 14.0, Anchor::Start, FAINT, true, &caption);
        let x = |slot: usize| left + STEP * (slot as f64 + 0.5);
        for (&vertex, &slot) in species.resources.iter().zip(&axis.slots) {
            canvas.line((x(slot), top), (x(slot), top + height), RULE);
            canvas.upright(
                (x(slot) + 4.0, top - 5.0),
                SIZE,
                Anchor::Start,
                &species.colour(vertex, INK),
                &species.name(vertex),
            );
            if dimension < picture.trait_count() {
                canvas.upright(
                    (x(slot) + 4.0, top + height + 5.0),
                    10.0,
                    Anchor::End,
                    FAINT,
                    &shown(species.value(vertex, dimension)),
                );
            }
        }
        for (row, &at) in rows.iter().enumerate() {
            let consumer = species.consumers[at];
            let (first, end) = axis.spans[at];
            let style =
                format!(r#"rx="5" fill="{}" fill-opacity="0.45""#, species.colour(consumer, &colour(at)));
            let length = (STEP * (end - first) as f64 - 2.0).max(0.0);
            canvas.rectangle((x(first) - 6.0, y(row) - 5.5), (length, 11.0), &style, &species.name(consumer));
            for (&resource, &slot) in species.resources.iter().zip(&axis.slots) {
                if picture.boxes.separating_dimension(consumer, resource) == Ok(None) {
                    let (fill, verb) = if picture.is_false([consumer, resource]) {
                        (RED, "does not eat")
                    } else {
                        (INK, "eats")
                    };
                    let title = format!("{} {verb} {}", species.name(consumer), species.name(resource));
                    canvas.circle((x(slot), y(row)), 3.5, &format!(r#"fill="{fill}""#), &title);
                }
            }
        }
    }
    ((2.0 * MARGIN + names + count as f64 * (width + STEP)).max(1400.0), top + height + foot)
}
