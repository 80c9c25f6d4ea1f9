//! SVG elements. All text passes through [`escaped`].

use crate::support::text::printable;

pub const INK: &str = "#1f2328";
pub const FAINT: &str = "#656d76";
pub const RULE: &str = "#d0d7de";
pub const RED: &str = "#cf1322";

pub type Point = (f64, f64);

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Default)]
pub struct Canvas {
    body: String,
}

/// Text that stays text, even if it holds markup or characters that XML forbids.
pub fn escaped(text: &str) -> String {
    let text = printable(text, 300).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Colours dark enough to read on white, each a golden angle of hue from the last. Red is kept for false pairs.
pub fn colour(index: usize) -> String {
    let hue = 25.0 + (index as f64 * 137.508 + 222.0) % 360.0 * 300.0 / 360.0;
    let (lightness, chroma) = if (40.0..190.0).contains(&hue) { (0.33, 0.26) } else { (0.47, 0.31) };
    let channel = |offset: f64| {
        let sector = (offset + hue / 30.0) % 12.0;
        (255.0 * (lightness - chroma * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0))) as u8
    };
    format!("#{:02x}{:02x}{:02x}", channel(0.0), channel(8.0), channel(4.0))
}

/// A generous guess at the width of a text.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(|character| if character < '\u{1100}' { 0.62 } else { 1.0 }).sum::<f64>() * size
}

impl Canvas {
    pub fn add(&mut self, element: std::fmt::Arguments) {
        self.body += &format!("{element}\n");
    }

    pub fn text(
        &mut self,
        (x, y): Point,
        size: f64,
        anchor: Anchor,
        colour: &str,
        is_bold: bool,
        text: &str,
    ) {
        let anchor = ["start", "middle", "end"][anchor as usize];
        let weight = if is_bold { "bold" } else { "normal" };
        let style =
            format!(r#"font-size="{size:.1}" font-weight="{weight}" text-anchor="{anchor}" fill="{colour}""#);
        self.add(format_args!(r#"<text x="{x:.1}" y="{y:.1}" {style}>{}</text>"#, escaped(text)));
    }

    /// A path with no fill. `title` shows when the pointer rests on it.
    pub fn stroke(&mut self, path: &str, colour: &str, width: f64, title: &str) {
        let title =
            if title.is_empty() { String::new() } else { format!("<title>{}</title>", escaped(title)) };
        self.add(format_args!(
            r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width:.1}">{title}</path>"#
        ));
    }

    pub fn line(&mut self, from: Point, to: Point, colour: &str) {
        self.stroke(&format!("M{:.1} {:.1}L{:.1} {:.1}", from.0, from.1, to.0, to.1), colour, 1.0, "");
    }

    pub fn circle(&mut self, (x, y): Point, radius: f64, style: &str, title: &str) {
        self.add(format_args!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" {style}><title>{}</title></circle>"#,
            escaped(title)
        ));
    }

    /// Text that runs upward.
    pub fn upright(&mut self, (x, y): Point, size: f64, anchor: Anchor, colour: &str, text: &str) {
        self.add(format_args!(r#"<g transform="translate({x:.1} {y:.1}) rotate(-90)">"#));
        self.text((0.0, 0.0), size, anchor, colour, false, text);
        self.add(format_args!("</g>"));
    }

    pub fn rectangle(&mut self, (x, y): Point, (width, height): Point, style: &str, title: &str) {
        let place = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
        self.add(format_args!("<rect {place} {style}><title>{}</title></rect>", escaped(title)));
    }

    pub fn into_body(self) -> String {
        self.body
    }

    pub fn finish(self, width: f64, height: f64, title: &str) -> String {
        let size = format!(r#"width="{width:.0}" height="{height:.0}""#);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"sans-serif\">\n\
             <title>{}</title>\n<rect {size} fill=\"#fff\"/>\n{}</svg>\n",
            escaped(title),
            self.body
        )
    }
}
