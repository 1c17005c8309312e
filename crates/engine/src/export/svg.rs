//! Writes tables and block reductions as standalone SVG: black on white, in fonts that every
//! machine has. Text cannot be measured here, so widths are estimated from counts of characters.

use piecewise_core::theory::Measure;
use piecewise_input::display::visible;

pub const MARGIN: usize = 20;
/// Where long figures wrap, the height of a line and the width of the row labels, in pixels.
pub const WRAP_WIDTH: usize = 1100;
pub const LINE_HEIGHT: usize = 32;
pub const LABEL_WIDTH: usize = 100;
/// The most characters of a letter that room is made for.
pub const WIDEST_LETTER: usize = 40;
/// The page's colours for h and ρ.
pub const H_COLOUR: &str = "#1d52ad";
pub const RHO_COLOUR: &str = "#a83c0c";

pub fn colour_of(measure: Measure) -> &'static str {
    match measure {
        Measure::H => H_COLOUR,
        Measure::Rho => RHO_COLOUR,
    }
}

pub(super) fn escape(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

pub fn letter(name: &str) -> String {
    let escaped = escape(name);
    // The override keeps a right-to-left letter from carrying its neighbours along.
    format!(
        "<tspan font-family=\"Menlo, Consolas, monospace\" font-size=\"17\" \
         direction=\"ltr\" unicode-bidi=\"bidi-override\">{escaped}</tspan>"
    )
}

pub fn italic(text: &str) -> String {
    format!(r#"<tspan font-style="italic">{text}</tspan>"#)
}

#[derive(Default)]
pub struct Canvas {
    pub body: String,
    width: usize,
    /// The top of the current line.
    pub y: usize,
}

impl Canvas {
    pub fn text(&mut self, x: usize, anchor: &str, attributes: &str, content: &str) {
        self.body += &format!(
            "<text x=\"{x}\" y=\"{}\" \
                 text-anchor=\"{anchor}\"{attributes}>{content}</text>\n",
            self.y + 22
        );
    }

    /// Text in a box of some width, which is outlined if there is a colour.
    pub fn cell(&mut self, x: usize, width: usize, colour: Option<&str>, content: &str) {
        if let Some(colour) = colour {
            let (left, top, width, height) = (x + 2, self.y + 2, width - 4, LINE_HEIGHT - 4);
            self.body += &format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"4\" \
                 fill=\"{colour}\" fill-opacity=\".15\" stroke=\"{colour}\" \
                 stroke-width=\"1.5\"/>"
            );
        }
        self.text(x + width / 2, "middle", "", content);
        self.width = self.width.max(x + width);
    }

    /// Cells one after another from `indent`, each with its width, over as many lines as it takes.
    pub fn wrapped_cells(
        &mut self,
        indent: usize,
        cells: impl IntoIterator<Item = (usize, Option<&'static str>, String)>,
    ) {
        let mut x = indent;
        for (width, colour, content) in cells {
            if x > indent && x + width > WRAP_WIDTH {
                (x, self.y) = (indent + LINE_HEIGHT, self.y + LINE_HEIGHT);
            }
            self.cell(x, width, colour, &content);
            x += width;
        }
        self.y += LINE_HEIGHT + 8;
    }

    pub fn values(&mut self, h: &str, rho: &str) {
        let value = |symbol: &str, value: &str| {
            (
                90 + 10 * value.len(),
                None,
                format!("{}({}) = {value}", italic(symbol), italic("u")),
            )
        };
        self.wrapped_cells(0, [value("h", h), value("ρ", rho)]);
    }

    pub fn finish(self, title: &str) -> String {
        let (width, height) = (self.width + 2 * MARGIN, self.y + 2 * MARGIN);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" \
             font-family=\"'STIX Two Text', 'Times New Roman', serif\" font-size=\"19\">\n<title>{title}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>\n",
            self.body
        )
    }
}
