//! Names that do not cover each other. One that finds no room is left to the tooltip.

use super::canvas::{Anchor, Canvas, Point, text_width};
use std::f64::consts::TAU;

#[derive(Clone, Copy)]
pub struct Frame {
    pub near: Point,
    pub far: Point,
}

impl Frame {
    pub fn at(near: Point, size: Point) -> Frame {
        Frame { near, far: (near.0 + size.0, near.1 + size.1) }
    }

    pub fn size(self) -> Point {
        (self.far.0 - self.near.0, self.far.1 - self.near.1)
    }

    pub fn area(self) -> f64 {
        self.size().0 * self.size().1
    }

    pub fn centre(self) -> Point {
        ((self.near.0 + self.far.0) / 2.0, (self.near.1 + self.far.1) / 2.0)
    }

    pub fn common(self, other: Frame) -> Frame {
        Frame {
            near: (self.near.0.max(other.near.0), self.near.1.max(other.near.1)),
            far: (self.far.0.min(other.far.0), self.far.1.min(other.far.1)),
        }
    }

    fn meets(self, other: Frame) -> bool {
        let (width, height) = self.common(other).size();
        width > 0.0 && height > 0.0
    }

    /// Its point that is nearest to another.
    fn nearest(self, (x, y): Point) -> Point {
        (x.max(self.near.0).min(self.far.0), y.max(self.near.1).min(self.far.1))
    }
}

/// One name, or several of one shape below each other.
pub struct Tag<'a> {
    pub lines: &'a [String],
    pub colour: &'a str,
    pub is_bold: bool,
}

pub struct Names {
    room: Frame,
    size: f64,
    taken: Vec<Frame>,
    /// They are drawn last, over all else.
    layer: Canvas,
    pub left_out: usize,
}

impl Names {
    pub fn new(room: Frame, size: f64) -> Names {
        Names { room, size, taken: Vec::new(), layer: Canvas::default(), left_out: 0 }
    }

    pub fn keep_clear(&mut self, (x, y): Point, radius: f64) {
        self.taken.push(Frame::at((x - radius, y - radius), (2.0 * radius, 2.0 * radius)));
    }

    fn extent(&self, tag: &Tag) -> Point {
        let widest = tag.lines.iter().map(|line| text_width(line, self.size)).fold(0.0, f64::max);
        (widest * if tag.is_bold { 1.08 } else { 1.0 } + 3.0, tag.lines.len() as f64 * (self.size + 2.0))
    }

    fn put(&mut self, tag: &Tag, mut corners: impl Iterator<Item = Point>) -> Option<Frame> {
        let extent = self.extent(tag);
        let is_free = |frame: &Frame| {
            frame.common(self.room).area() >= frame.area() - 0.01
                && frame.meets(self.room)
                && !self.taken.iter().any(|other| other.meets(*frame))
        };
        let frame = corners.find_map(|corner| Some(Frame::at(corner, extent)).filter(is_free))?;
        for (row, line) in (1..).zip(tag.lines) {
            let baseline = frame.near.1 + f64::from(row) * (self.size + 2.0) - 4.0;
            self.layer.text(
                (frame.near.0 + 1.0, baseline),
                self.size,
                Anchor::Start,
                tag.colour,
                tag.is_bold,
                line,
            );
        }
        self.taken.push(frame);
        Some(frame)
    }

    /// Beside a point, or further off with a line to it.
    pub fn beside(&mut self, canvas: &mut Canvas, tag: &Tag, (x, y): Point) {
        let (width, height) = self.extent(tag);
        let around = |radius: f64| {
            [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9].map(|step| {
                let (sine, cosine) = (f64::from(step) / 16.0 * TAU).sin_cos();
                let shift = |part: f64, length: f64| {
                    part * radius + ((2.0 * part).clamp(-1.0, 1.0) - 1.0) * length / 2.0
                };
                (x + shift(cosine, width), y + shift(sine, height))
            })
        };
        if self.put(tag, around(7.0).into_iter()).is_none() {
            match self.put(tag, [20.0, 32.0, 46.0, 62.0, 80.0, 100.0].into_iter().flat_map(around)) {
                Some(frame) => canvas.line((x, y), frame.nearest((x, y)), tag.colour),
                None => self.left_out += tag.lines.len(),
            }
        }
    }

    /// Right over a point or right under it, or else beside it.
    pub fn stacked(&mut self, canvas: &mut Canvas, tag: &Tag, (x, y): Point, is_over: bool) {
        let (width, height) = self.extent(tag);
        let top = if is_over { y - 8.0 - height } else { y + 8.0 };
        if self.put(tag, [0.5, 0.0, 1.0].into_iter().map(|share| (x - share * width, top))).is_none() {
            self.beside(canvas, tag, (x, y));
        }
    }

    /// Within a box along its top or its bottom, or else beside its corner.
    pub fn within(&mut self, canvas: &mut Canvas, tag: &Tag, Frame { near, far }: Frame) {
        let (width, height) = self.extent(tag);
        let steps = |from: f64, to: f64| {
            (0..).map(move |step| from + 8.0 * f64::from(step)).take_while(move |&at| at <= to)
        };
        let left = near.0 + 2.0;
        let top = near.1 + 1.0;
        let right = far.0 - width;
        let bottom = far.1 - height;
        let along = [top, bottom]
            .into_iter()
            .filter(|_| top <= bottom)
            .flat_map(|y| steps(left, right).map(move |x| (x, y)));
        let down = [left, right]
            .into_iter()
            .filter(|_| left <= right)
            .flat_map(|x| steps(top, bottom).map(move |y| (x, y)));
        if self.put(tag, along.chain(down)).is_none() {
            self.beside(canvas, tag, (far.0, near.1));
        }
    }

    /// Returns how many were left out.
    pub fn finish(self, canvas: &mut Canvas) -> usize {
        // Not every viewer paints a stroke behind its text, so the halo is a copy of its own.
        let texts = self.layer.into_body();
        canvas.add(format_args!(r#"<g stroke="white" stroke-width="3.5" stroke-linejoin="round" opacity="0.85" aria-hidden="true">{texts}</g>"#));
        canvas.add(format_args!("{texts}"));
        self.left_out
    }
}
