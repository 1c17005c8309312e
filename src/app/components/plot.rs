//! A small plot that stretches to its box.
//!
//! Fill in a [`Plot`] with points between 0 and 1, and call its `view`.

use web_sys::Element;
use yew::prelude::*;

/// The plot's own coordinates run from 0 to this, both ways.
const SCALE: f64 = 1000.0;

#[derive(Clone, Copy)]
pub enum Stroke {
    /// Straight from point to point.
    Line,

    Dots,
    /// Each value holds until the next point, and is filled down to the axis.
    Area,
}

pub struct Series {
    pub class: &'static str,
    pub stroke: Stroke,
    /// As fractions of the width, from the left, and of the height, from the bottom.
    pub points: Vec<(f64, f64)>,
}

/// The labels at the two ends of an axis.
pub struct AxisLabels {
    pub low: Html,
    pub high: Html,
}

impl AxisLabels {
    pub fn new(low: impl Into<Html>, high: impl Into<Html>) -> Self {
        Self {
            low: low.into(),
            high: high.into(),
        }
    }
}

pub struct Plot {
    /// What the plot shows, for those who cannot see it.
    pub label: String,
    pub series: Vec<Series>,
    pub x: AxisLabels,
    pub y: AxisLabels,
    /// The horizontal axis's name.
    pub caption: Html,
    /// Is told where the plot was clicked, as a fraction of its width.
    pub on_pick: Option<Callback<f64>>,
}

impl Series {
    pub fn view(&self) -> Html {
        let segment = |(index, &(x, y)): (usize, &(f64, f64))| {
            let (x, y) = ((x * SCALE) as i32, ((1.0 - y) * SCALE) as i32);
            match (self.stroke, index) {
                (Stroke::Dots, _) => format!("M{x} {y}h0"),
                (Stroke::Area, 0) => format!("M{x} 1000V{y}"),
                (_, 0) => format!("M{x} {y}"),
                (Stroke::Line, _) => format!("L{x} {y}"),
                (Stroke::Area, _) => format!("H{x}V{y}"),
            }
        };
        let mut path: String = self.points.iter().enumerate().map(segment).collect();
        let shape = match self.stroke {
            Stroke::Dots => "dots",
            Stroke::Area if !path.is_empty() => {
                path += "V1000";
                "area"
            }
            _ => "",
        };
        html! {
            <path class={classes!(self.class, shape)} d={path} />
        }
    }
}

impl Plot {
    pub fn view(self) -> Html {
        let onclick = self.on_pick.map(|on_pick| {
            on_pick.reform(|event: MouseEvent| {
                let frame = event
                    .target_unchecked_into::<Element>()
                    .get_bounding_client_rect();
                ((f64::from(event.client_x()) - frame.left()) / frame.width()).clamp(0.0, 1.0)
            })
        });

        html! {
            <figure class={if onclick.is_some() { "plot pickable" } else { "plot" }}>
                <div class="y" translate="no">
                    <span>{ self.y.high }</span>
                    <span>{ self.y.low }</span>
                </div>
                <svg
                    viewBox="0 0 1000 1000"
                    preserveAspectRatio="none"
                    role="img"
                    aria-label={self.label}
                    {onclick}
                >
                    { for self.series.iter().map(Series::view) }
                </svg>
                <div class="x">
                    <span>{ self.x.low }</span>
                    <span>{ self.caption }</span>
                    <span>{ self.x.high }</span>
                </div>
            </figure>
        }
    }
}
