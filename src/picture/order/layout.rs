//! Where the nodes of a diagram go. Two linear extensions are the axes of a grid that stands on its corner, so every
//! line runs upward.

use super::super::Picture;
use super::super::canvas::Point;
use super::super::names::Frame;
use super::diagram::Diagram;
use crate::data::options::Options;
use crate::data::poset::Poset;
use crate::search::fit_order;
use crate::support::error::Result;

/// Enough for a diagram, in a fraction of a second.
const EFFORT: f64 = 0.05;
/// The longest step of the grid, sideways and upward, in pixels.
const WIDEST_STEP: Point = (110.0, 80.0);
/// How far a node may be moved aside at once, in steps of the clearance.
const NUDGES: i32 = 6;
const NUDGING_ROUNDS: usize = 12;

/// Each node's place, with the second coordinate upward. The picture's own linear orders are used if they are two.
pub fn grid(diagram: &Diagram, picture: &Picture) -> Result<Vec<Point>> {
    let count = diagram.nodes.len();
    let mut sequences = [Vec::from_iter(0..count), Vec::from_iter(0..count)];
    if picture.boxes.dimension() == 2 && !diagram.is_lattice {
        for (at, sequence) in sequences.iter_mut().enumerate() {
            sequence.sort_by_key(|&node| picture.boxes.extent(diagram.nodes[node].under[0], at));
        }
    } else if count > 0 {
        let mut poset = Poset::new(count)?;
        poset.add_pairs(diagram.covers().into_iter().map(|[below, above]| (below, above)))?;
        let fit = fit_order(&poset, 2, &Options::default().effort(EFFORT))?;
        sequences = [fit.linear_order(0)?, fit.linear_order(fit.dimension() - 1)?];
    }
    let rightward = compacted(&sequences[0], &sequences[1]);
    let leftward = compacted(&sequences[1], &sequences[0]);
    Ok(rightward.into_iter().zip(leftward).map(|(right, left)| (right - left, right + left)).collect())
}

/// Places along one sequence. A node shares the place of the one before if the other sequence will lift it above that.
fn compacted(own: &[usize], other: &[usize]) -> Vec<f64> {
    let rank = |node: usize| other.iter().take_while(|&&earlier| earlier != node).count();
    let mut places = vec![0.0; own.len()];
    for two in own.windows(2) {
        let is_lifted = rank(two[1]) > rank(two[0]) + 1;
        places[two[1]] = places[two[0]] + if is_lifted { 0.0 } else { 1.0 };
    }
    places
}

/// In the middle of the frame, as large as fits.
pub fn scaled(grid: &[Point], frame: Frame, zoom: f64) -> Vec<Point> {
    let range = |part: fn(&Point) -> f64| {
        grid.iter()
            .map(part)
            .fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)))
    };
    let (left, right) = range(|point| point.0);
    let (bottom, top) = range(|point| point.1);
    let across = (frame.size().0 / (right - left)).min(zoom * WIDEST_STEP.0);
    let up = (frame.size().1 / (top - bottom)).min(zoom * WIDEST_STEP.1);
    let centre = frame.centre();
    let place = |&(x, y): &Point| {
        (centre.0 + across * (x - (left + right) / 2.0), centre.1 - up * (y - (bottom + top) / 2.0))
    };
    grid.iter().map(place).collect()
}

/// Moves nodes sideways until no line comes within `clearance` of one that it does not end at. Returns how many still do.
pub fn clear_lines(points: &mut [Point], lines: &[[usize; 2]], clearance: f64) -> usize {
    let touches = |points: &[Point], line: &[usize; 2], node: usize| {
        !line.contains(&node) && is_near(points[node], line.map(|end| points[end]), clearance)
    };
    let touched_by = |points: &[Point], line: &[usize; 2]| {
        (0..points.len()).filter(|&node| touches(points, line, node)).count()
    };
    let trouble = |points: &[Point], node: usize| {
        let is_crowding =
            |other: &usize| *other != node && is_near(points[node], [points[*other]; 2], 2.0 * clearance);
        let of_line = |line: &[usize; 2]| {
            if line.contains(&node) { touched_by(points, line) } else { touches(points, line, node).into() }
        };
        lines.iter().map(of_line).sum::<usize>() + (0..points.len()).filter(is_crowding).count()
    };
    for _ in 0..NUDGING_ROUNDS {
        for node in 0..points.len() {
            if trouble(points, node) == 0 {
                continue;
            }
            let home = points[node].0;
            let mut cost = |step: &i32| {
                points[node].0 = home + f64::from(*step) * clearance;
                (trouble(points, node), step.abs())
            };
            let step = (-NUDGES..=NUDGES).min_by_key(&mut cost).unwrap_or(0);
            points[node].0 = home + f64::from(step) * clearance;
        }
    }
    lines.iter().filter(|line| touched_by(points, line) > 0).count()
}

fn is_near((x, y): Point, [from, to]: [Point; 2], distance: f64) -> bool {
    let along_x = to.0 - from.0;
    let along_y = to.1 - from.1;
    let length = (along_x * along_x + along_y * along_y).max(f64::MIN_POSITIVE);
    let share = (((x - from.0) * along_x + (y - from.1) * along_y) / length).clamp(0.0, 1.0);
    let off_x = x - from.0 - share * along_x;
    let off_y = y - from.1 - share * along_y;
    off_x * off_x + off_y * off_y < distance * distance
}
