//! Pictures of results as SVG, each for one slide.

mod canvas;
mod circle;
mod matrix;
mod names;
mod network;
mod order;
mod panels;
mod rectangles;
mod scale;
mod web;

use crate::data::fit::Fit;
use crate::data::model::ArcModel;
use crate::data::representation::Representation;
use crate::data::task::Question;
use crate::support::error::{Error, Result};
use crate::support::memory::probe;
use crate::support::text::{counted, printable};
use canvas::{Anchor, Canvas, INK, Point, RED};
use names::Frame;
use std::collections::BTreeSet;

/// Beside their arcs or their graph, and alone as rectangles.
const MOST_VERTICES: usize = 40;
const MOST_RECTANGLES: usize = 600;
const MOST_DIMENSIONS: usize = 6;
const MOST_GROUPS: usize = 16;
/// More false pairs than this are counted, but not marked.
const MOST_MARKS: usize = 4000;
const MARGIN: f64 = 24.0;
const TOP: f64 = 96.0;
/// The side of the square that holds the circle, and the width of the boxes' area beside it.
const SIDE: f64 = 560.0;
const SLIDE: Point = (1600.0, 900.0);
/// Those limits keep all that a picture allocates below this, so it is enough to ask once.
const ROOM: usize = 1 << 25;

/// A picture of a result or a fit. Users' text stays text.
///
/// ```
/// use boxicity::{Graph, Options, Picture, search};
///
/// let boxes = search(&Graph::new(2)?, &Options::default())?;
/// let svg = Picture::of(&boxes).labels(&|vertex| ["<a>", "b"][vertex].into()).svg()?;
/// assert!(svg.contains("&lt;a&gt;"));
/// # Ok::<(), boxicity::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Picture<'a> {
    boxes: &'a Representation,
    fit: Option<&'a Fit>,
    labels: Option<&'a dyn Fn(usize) -> String>,
    arcs: Option<(&'a ArcModel, &'a [(f64, String)])>,
    objects: Option<usize>,
    traits: &'a [&'a str],
    groups: &'a [&'a str],
    title: Option<&'a str>,
    has_whole_names: bool,
    first_dimension: usize,
}

/// A vertex that the picture shows.
struct Shown {
    vertex: usize,
    label: String,
    colour: String,
    is_evidence: bool,
    is_whole: bool,
}

/// What a drawing says of itself.
struct Drawn {
    size: Point,
    key: String,
    /// What it left out.
    cuts: Vec<String>,
}

impl<'a> Picture<'a> {
    /// Of an exact answer, with its evidence marked.
    pub fn of(boxes: &'a Representation) -> Self {
        Picture {
            boxes,
            fit: None,
            labels: None,
            arcs: None,
            objects: None,
            traits: &[],
            groups: &[],
            title: None,
            has_whole_names: false,
            first_dimension: 0,
        }
    }

    /// Of a fit, with its false pairs marked.
    pub fn of_fit(fit: &'a Fit) -> Self {
        Picture { fit: Some(fit), ..Picture::of(&fit.boxes) }
    }

    /// Names the vertices, which are otherwise numbered from 0.
    pub fn labels(self, labels: &'a dyn Fn(usize) -> String) -> Self {
        Picture { labels: Some(labels), ..self }
    }

    /// Marks at round positions, for the dial of a circle of this length.
    pub fn round_marks(length: f64) -> Vec<(f64, String)> {
        const MOST_MARKS: u32 = 12;
        let power = 10f64.powf((length / 10.0).log10().floor());
        let steps = [1.0, 2.0, 5.0, 10.0].map(|factor| factor * power);
        let step = steps.into_iter().find(|step| length / step <= MOST_MARKS.into()).unwrap_or(length);
        let text = |at: f64| if at < 1e7 { format!("{}", at as f32) } else { format!("{:e}", at as f32) };
        // A mark just short of the end would run into that of the origin.
        let positions =
            (0..MOST_MARKS).map(|index| f64::from(index) * step).take_while(|&at| at < length * 0.97);
        positions.map(|at| (at / length, text(at))).collect()
    }

    /// Draws these arcs beside the boxes. Each of the dial's `marks` is a share of the circle with its text.
    pub fn arcs(self, model: &'a ArcModel, marks: &'a [(f64, String)]) -> Self {
        Picture { arcs: Some((model, marks)), ..self }
    }

    /// Draws a partial order as the concept lattice of a formal context. Its first so many elements are the objects
    /// and the rest are the attributes, and an object is below those that it has.
    pub fn context(self, objects: usize) -> Self {
        Picture { objects: Some(objects.min(self.boxes.vertex_count())), ..self }
    }

    /// Names the traits of a fit.
    pub fn traits(self, names: &'a [&'a str]) -> Self {
        Picture { traits: names, ..self }
    }

    /// Gives each vertex a group. Those of one group get one colour, and a legend names it.
    pub fn groups(self, groups: &'a [&'a str]) -> Self {
        Picture { groups, ..self }
    }

    /// Replaces the heading. An empty one leaves out the heading and its caption.
    pub fn title(self, title: &'a str) -> Self {
        Picture { title: Some(title), ..self }
    }

    /// Keeps long names whole, up to 100 characters.
    pub fn whole_names(self, has_whole_names: bool) -> Self {
        Picture { has_whole_names, ..self }
    }

    /// The number by which the first dimension goes. The default is 0.
    pub fn first_dimension(self, first_dimension: usize) -> Self {
        Picture { first_dimension, ..self }
    }

    /// The whole file.
    pub fn svg(&self) -> Result<String> {
        let count = self.boxes.vertex_count();
        if let Some((model, _)) = self.arcs.filter(|(model, _)| model.arcs().len() != count) {
            return Err(Error::SizeMismatch { boxes: count, vertices: model.arcs().len() });
        }
        if !self.groups.is_empty() && self.groups.len() != count {
            return Err(Error::Unsuitable("a picture needs one group for each vertex, or none"));
        }
        probe(ROOM)?;
        let mut canvas = Canvas::default();
        let (subject, drawn) = match self.boxes.question() {
            Question::Web { consumers } => {
                let sides = [
                    counted(consumers, "consumer", "consumers"),
                    counted(count - consumers, "resource", "resources"),
                ];
                (sides.join(" and "), web::draw(&mut canvas, self, consumers))
            }
            Question::Order => {
                let of_context = |objects| {
                    [
                        counted(objects, "object", "objects"),
                        counted(count - objects, "attribute", "attributes"),
                    ]
                    .join(" and ")
                };
                let subject = self.objects.map_or_else(|| counted(count, "element", "elements"), of_context);
                (subject, order::draw(&mut canvas, self)?)
            }
            Question::Boxes | Question::Cubes if self.arcs.is_some() => {
                (counted(count, "arc", "arcs"), self.graph(&mut canvas))
            }
            Question::Boxes | Question::Cubes => {
                (counted(count, "vertex", "vertices"), self.graph(&mut canvas))
            }
        };
        let title = self.title.map_or_else(|| format!("{subject}. {}", self.verdict()), String::from);
        if !title.is_empty() {
            canvas.text((MARGIN, 36.0), 20.0, Anchor::Start, INK, true, &title);
            canvas.text((MARGIN, 59.0), 14.0, Anchor::Start, INK, false, &drawn.key);
        }
        if !drawn.cuts.is_empty() {
            canvas.text(
                (MARGIN, 79.0),
                14.0,
                Anchor::Start,
                RED,
                true,
                &format!("Cut down: {}.", drawn.cuts.join("; ")),
            );
        }
        let height = drawn.size.1 + self.legend(&mut canvas, drawn.size);
        Ok(canvas.finish(drawn.size.0, height, &title))
    }

    /// The first few distinct groups. Any others share a grey.
    fn coloured_groups(&self) -> Vec<&str> {
        let mut seen = BTreeSet::new();
        self.groups
            .iter()
            .copied()
            .filter(|group| !group.is_empty() && seen.insert(*group))
            .take(MOST_GROUPS)
            .collect()
    }

    /// The colour of a vertex's group, if there are groups.
    fn group_colour(&self, vertex: usize) -> Option<String> {
        let group = self.groups.get(vertex)?;
        let place = self.coloured_groups().iter().position(|other| other == group);
        Some(place.map_or(canvas::FAINT.into(), canvas::colour))
    }

    /// Goes below a drawing of this size, and returns its height.
    fn legend(&self, canvas: &mut Canvas, (width, top): Point) -> f64 {
        const LINE: f64 = 22.0;
        let mut x = width;
        let mut height = 0.0;
        for (at, group) in self.coloured_groups().into_iter().enumerate() {
            let name = printable(group, 60);
            let room = canvas::text_width(&name, 14.0) + 40.0;
            if x + room > width {
                x = MARGIN;
                height += LINE;
            }
            let colour = canvas::colour(at);
            let y = top + height - 8.0;
            canvas.rectangle((x, y - 11.0), (12.0, 12.0), &format!(r#"fill="{colour}""#), "");
            canvas.text((x + 17.0, y), 14.0, Anchor::Start, INK, false, &name);
            x += room;
        }
        height
    }

    /// A vertex's label in at most `limit` characters, unless names are kept whole.
    fn name(&self, vertex: usize, limit: usize) -> String {
        if self.has_whole_names { self.label(vertex) } else { printable(&self.label(vertex), limit) }
    }

    fn verdict(&self) -> String {
        let lower = self.boxes.lower_bound();
        let upper = self.boxes.dimension();
        let within = counted(upper, "dimension", "dimensions");
        match self.fit {
            Some(fit) if fit.false_pairs().is_empty() => format!("A fit in {within}, with no false pair"),
            Some(fit) => {
                let pairs = counted(fit.false_pairs().len(), "false pair", "false pairs");
                let which = if fit.trait_count() < upper { "Best fit found" } else { "The traits' fit" };
                format!("{which} in {within}, not exact: {pairs}, overlap {}", fit.rounded_overlap())
            }
            None if lower == upper => format!("Dimension {upper}, proved optimal"),
            None => format!("Dimension {upper}, not proved optimal: the lower bound is {lower}"),
        }
    }

    fn label(&self, vertex: usize) -> String {
        self.labels.map_or_else(|| vertex.to_string(), |labels| printable(&labels(vertex), 100))
    }

    fn axis_name(&self, dimension: usize) -> String {
        let number = dimension + self.first_dimension;
        match self.traits.get(dimension) {
            _ if dimension >= self.trait_count() => format!("dimension {number}"),
            Some(name) => printable(name, 40),
            None => format!("trait {number}"),
        }
    }

    fn trait_count(&self) -> usize {
        self.fit.map_or(0, Fit::trait_count)
    }

    fn false_pair_count(&self) -> usize {
        self.fit.map_or(0, |fit| fit.false_pairs().len())
    }

    fn is_false(&self, pair: [usize; 2]) -> bool {
        self.fit.is_some_and(|fit| {
            fit.false_pairs().binary_search(&[pair[0].min(pair[1]), pair[0].max(pair[1])]).is_ok()
        })
    }

    /// All vertices if there are at most `most`. Otherwise the evidence, in up to three quarters of the places, and an even sample.
    fn choose(&self, most: usize) -> Vec<Shown> {
        let count = self.boxes.vertex_count();
        let evidence = self.boxes.evidence().vertices();
        let mut chosen: BTreeSet<usize> = evidence.iter().copied().take(most * 3 / 4).collect();
        let spare = if count <= most { count } else { most - chosen.len() };
        chosen.extend((0..spare).map(|index| index * count / spare));
        let shown = |(index, vertex)| Shown {
            vertex,
            label: self.label(vertex),
            colour: self.group_colour(vertex).unwrap_or_else(|| canvas::colour(index)),
            is_whole: self.has_whole_names,
            is_evidence: evidence.contains(&vertex),
        };
        chosen.into_iter().enumerate().map(shown).collect()
    }

    /// The arcs or the graph beside the boxes, in matching colours. Many rectangles get the whole slide.
    fn graph(&self, canvas: &mut Canvas) -> Drawn {
        let count = self.boxes.vertex_count();
        let dimension = self.boxes.dimension();
        let is_alone = dimension == 2 && count > MOST_VERTICES && self.arcs.is_none();
        let shown = self.choose(match dimension {
            _ if is_alone => MOST_RECTANGLES,
            ..=3 => MOST_VERTICES,
            _ => MOST_VERTICES / 2,
        });
        let mut cuts = Vec::new();
        if shown.len() < count || dimension > MOST_DIMENSIONS {
            cuts.push(format!(
                "showing {} of {count} and {} of {dimension} dimensions",
                shown.len(),
                dimension.min(MOST_DIMENSIONS)
            ));
        }
        let key = match self.fit {
            Some(fit) if fit.false_pairs().is_empty() => {
                "Two boxes overlap exactly when there is an edge.".into()
            }
            Some(_) => {
                "Every edge is an overlap. Red marks the false pairs: boxes that meet with no edge.".into()
            }
            None if self.boxes.lower_bound() == 0 => "No lower bound is claimed.".into(),
            None => format!("★ and outlined: {}.", self.boxes.explain::<&str>(None)),
        };
        if is_alone {
            rectangles::draw(
                canvas,
                self,
                Frame { near: (MARGIN, TOP), far: (SLIDE.0 - MARGIN, SLIDE.1 - 12.0) },
                &shown,
                &mut cuts,
            );
            return Drawn { size: SLIDE, key, cuts };
        }
        let centre = (MARGIN + SIDE / 2.0, TOP + SIDE / 2.0);
        let corner = (2.0 * MARGIN + SIDE, TOP);
        match self.arcs {
            Some((model, marks)) => circle::draw(canvas, centre, model, marks, &shown),
            None => network::draw(canvas, centre, self, &shown),
        }
        let mut height = SIDE;
        match dimension {
            2 => rectangles::draw(canvas, self, Frame::at(corner, (SIDE, SIDE)), &shown, &mut cuts),
            _ => height = height.max(panels::intervals(canvas, corner, self, &shown)),
        }
        Drawn { size: (3.0 * MARGIN + 2.0 * SIDE, TOP + height + MARGIN), key, cuts }
    }

    /// Draws and names two axes, and returns the room within them.
    fn axes(&self, canvas: &mut Canvas, room: Frame) -> Frame {
        // Room for the numbers at the ticks of a measured axis.
        let beside = if self.trait_count() > 1 { 50.0 } else { 0.0 };
        let under = if self.trait_count() > 0 { 18.0 } else { 0.0 };
        let inner = Frame {
            near: (room.near.0 + 26.0 + beside, room.near.1),
            far: (room.far.0, room.far.1 - 30.0 - under),
        };
        let left = inner.near.0 - 8.0;
        let bottom = inner.far.1 + 8.0;
        canvas.stroke(
            &format!("M{left:.1} {:.1}V{bottom:.1}H{:.1}", inner.near.1, inner.far.0),
            canvas::FAINT,
            1.0,
            "",
        );
        canvas.text(
            (inner.centre().0, bottom + 17.0 + under),
            13.0,
            Anchor::Middle,
            canvas::FAINT,
            false,
            &self.axis_name(0),
        );
        canvas.upright(
            (left - 7.0 - beside, inner.centre().1),
            13.0,
            Anchor::Middle,
            canvas::FAINT,
            &self.axis_name(1),
        );
        inner
    }
}

fn unnamed(left_out: usize) -> Option<String> {
    (left_out > 0).then(|| format!("{} no room", counted(left_out, "name has", "names have")))
}

impl Shown {
    /// The label in at most `limit` characters, with a star if it is evidence.
    fn caption(&self, limit: usize) -> String {
        format!(
            "{}{}",
            if self.is_evidence { "★ " } else { "" },
            printable(&self.label, if self.is_whole { usize::MAX } else { limit })
        )
    }
}
