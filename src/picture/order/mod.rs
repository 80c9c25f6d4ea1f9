//! A partial order as a Hasse diagram, and a formal context as its concept lattice.

mod diagram;
mod layout;

use super::canvas::{Canvas, FAINT, INK, Point};
use super::names::{Frame, Names, Tag};
use super::{Drawn, MARGIN, Picture, SLIDE, TOP, unnamed};
use crate::support::error::Result;
use crate::support::text::counted;
use diagram::Diagram;

const ATTRIBUTE: &str = "#0b5cad";
const LINE: &str = "#8c959f";
const RADIUS: f64 = 5.5;
/// The drawing grows by these factors in turn, until each name has room and no line touches another element.
const ZOOMS: [f64; 5] = [1.0, 1.3, 1.7, 2.3, 3.2];
/// Room for the names of the outermost elements.
const BORDER: Point = (150.0, 60.0);

pub(super) fn draw(canvas: &mut Canvas, picture: &Picture) -> Result<Drawn> {
    let lattice = Diagram::of_context(picture);
    let mut cuts = Vec::new();
    let mut key = match &lattice {
        Some(lattice) => format!(
            "The lattice of {}. An object has the attributes, in blue, that lines lead up to.",
            counted(lattice.nodes.len(), "concept", "concepts")
        ),
        None => "One element is below another exactly when lines lead up from it to the other.".into(),
    };
    if picture.fit.is_none() {
        key += " ★ marks the evidence for the lower bound.";
    }
    let diagram = lattice.unwrap_or_else(|| {
        let diagram = Diagram::of_elements(picture);
        let shown = diagram.nodes.len();
        let count = picture.boxes.vertex_count();
        cuts.extend(picture.objects.map(|_| {
            "the concept lattice is too large, so this is the order of its objects and attributes".into()
        }));
        cuts.extend(
            (shown < count).then(|| format!("showing {shown} of {count} elements, round the evidence")),
        );
        diagram
    });
    let covers = diagram.covers();
    let grid = layout::grid(&diagram, picture)?;
    let attempt = |zoom: f64| {
        let room =
            Frame::at((MARGIN, TOP), (zoom * (SLIDE.0 - 2.0 * MARGIN), zoom * (SLIDE.1 - TOP - MARGIN)));
        let inner = Frame {
            near: (room.near.0 + BORDER.0, room.near.1 + BORDER.1),
            far: (room.far.0 - BORDER.0, room.far.1 - BORDER.1),
        };
        let mut points = layout::scaled(&grid, inner, zoom);
        let touches = layout::clear_lines(&mut points, &covers, RADIUS + 3.0);
        let mut layer = Canvas::default();
        let left_out = paint(&mut layer, picture, &diagram, &covers, &points, room);
        (layer, room, touches, left_out)
    };
    let mut last = attempt(ZOOMS[0]);
    for &zoom in &ZOOMS[1..] {
        if last.2 + last.3 > 0 {
            last = attempt(zoom);
        }
    }
    let (layer, room, touches, left_out) = last;
    canvas.add(format_args!("{}", layer.into_body()));
    cuts.extend(unnamed(left_out));
    cuts.extend(
        (touches > 0).then(|| format!("{} behind an element", counted(touches, "line passes", "lines pass"))),
    );
    Ok(Drawn { size: (room.far.0 + MARGIN, room.far.1 + MARGIN), key, cuts })
}

/// Returns how many names found no room.
fn paint(
    canvas: &mut Canvas,
    picture: &Picture,
    diagram: &Diagram,
    covers: &[[usize; 2]],
    points: &[Point],
    room: Frame,
) -> usize {
    let is_evidence = |element: &usize| picture.boxes.evidence().vertices().contains(element);
    let caption = |element: &usize| {
        format!("{}{}", if is_evidence(element) { "★ " } else { "" }, picture.name(*element, 48))
    };
    covers.iter().for_each(|&[below, above]| canvas.line(points[below], points[above], LINE));
    let mut names = Names::new(room, 14.0);
    for (node, &point) in diagram.nodes.iter().zip(points) {
        let members = || node.over.iter().chain(&node.under);
        let fill = match members().next() {
            None => "white".into(),
            Some(_) if members().any(is_evidence) => INK.into(),
            Some(&first) => picture.group_colour(first).unwrap_or(FAINT.into()),
        };
        let title = members().map(|&element| picture.label(element)).collect::<Vec<_>>().join(", ");
        canvas.circle(point, RADIUS, &format!(r#"fill="{fill}" stroke="{INK}""#), &title);
        names.keep_clear(point, RADIUS + 1.0);
    }
    for (node, &point) in diagram.nodes.iter().zip(points) {
        for (members, colour, is_over) in [(&node.over, ATTRIBUTE, true), (&node.under, INK, false)] {
            let lines: Vec<String> = members.iter().map(caption).collect();
            let tag = Tag { lines: &lines, colour, is_bold: members.iter().any(is_evidence) };
            match members.len() {
                0 => {}
                _ if diagram.is_lattice => names.stacked(canvas, &tag, point, is_over),
                _ => names.beside(canvas, &tag, point),
            }
        }
    }
    names.finish(canvas)
}
