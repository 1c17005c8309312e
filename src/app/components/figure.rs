//! [`Figure`] draws any of the engine's drawings as SVG, and lets the user pick its targets.

use std::rc::Rc;

use piecewise_engine::figures::drawing::{
    Area, Colour, Drawing, Fill, Pen, Shape, Span, Target, Tenths, svg_head, svg_path,
};
use web_sys::Element;
use yew::prelude::*;

use crate::app::callback::Filter;

/// The shapes that are compared, and redrawn, together.
const SHAPES_PER_RUN: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Rc<Drawing>,
    /// What it is a picture of. It also names the picture's targets, so it is unique on the page.
    pub label: &'static str,
    /// The index of the target that is outlined, and kept in sight if the picture scrolls.
    #[prop_or_default]
    pub picked: Option<usize>,
    /// Hears a click on a target, and the arrow keys.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    /// Hears the target that a mouse moves onto.
    #[prop_or_default]
    pub on_point: Option<Callback<usize>>,
}

#[piecewise_macros::component]
pub fn Figure(props: &Props) -> Html {
    let Props {
        drawing,
        label,
        picked,
        ..
    } = props;
    let count = props.on_pick.as_ref().map_or(0, |_| drawing.targets.len());
    let picked = picked.filter(|&index| index < drawing.targets.len());
    let node =
        use_centred(picked.map(|index| drawing.targets[index].area.centre[0] / drawing.size[0]));

    let on_pick = props.on_pick.clone().unwrap_or_default();
    let onkeydown = on_pick.when(move |event: KeyboardEvent| {
        let last = count.checked_sub(1)?;
        let next = match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => picked.map_or(0, |index| last.min(index + 1)),
            "ArrowLeft" | "ArrowUp" => picked.map_or(last, |index| index.saturating_sub(1)),
            "Home" => 0,
            "End" => last,
            _ => return None,
        };
        event.prevent_default();
        Some(next)
    });
    let pointed = |event: MouseEvent| {
        let target = event
            .target_unchecked_into::<Element>()
            .closest("[role=option]")
            .ok()??;
        target.id().rsplit('-').next()?.parse::<usize>().ok()
    };
    let onclick = (count > 0).then(|| on_pick.when(pointed));
    let onmousemove = props.on_point.as_ref().map(|on_point| {
        on_point.when(move |event| pointed(event).filter(|&index| picked != Some(index)))
    });
    // Yew matches children without keys from the end, so one more shape would redraw them all.
    let run = |start: usize| {
        let shapes = ShapeRun {
            drawing: drawing.clone(),
            start,
        };
        html! {
            <DrawnShapes key={start} {shapes} />
        }
    };
    let [width, height] = drawing.size.map(|length| length.ceil() as u32);
    html! {
        <>
            <div
                ref={node}
                class="scroller drawing"
                tabindex="0"
                role={if count > 0 { "listbox" } else { "img" }}
                aria-label={*label}
                aria-activedescendant={picked.filter(|_| count > 0).map(|index| target_id(label, index))}
                style={format!("--width:{width};--height:{height}")}
                {onkeydown}
                {onclick}
                {onmousemove}
            >
                <svg role="presentation" translate="no" viewBox={format!("0 0 {width} {height}")}>
                    <g aria-hidden="true">
                        { for (0..drawing.shapes.len()).step_by(SHAPES_PER_RUN).map(run) }
                    </g>
                    <Targets label={*label} targets={drawing.targets[..count].to_vec()} {picked} />
                </svg>
            </div>
            <p class="unseen">{ &drawing.description }</p>
        </>
    }
}

/// A node for a box that scrolls to this fraction of its width, whenever that changes.
#[hook]
fn use_centred(fraction: Option<f64>) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), fraction), |(node, fraction)| {
        if let Some((element, fraction)) = node.cast::<Element>().zip(*fraction) {
            let offset = fraction * f64::from(element.scroll_width())
                - f64::from(element.client_width()) / 2.0;
            element.set_scroll_left(offset as i32);
        }
    });
    node
}

fn target_id(label: &str, index: usize) -> String {
    format!("{}-{index}", label.replace(' ', "-"))
}

#[derive(PartialEq, Properties)]
struct TargetsProps {
    label: &'static str,
    targets: Vec<Target>,
    picked: Option<usize>,
}

/// They have no handlers of their own, so that they are redrawn only when they change.
#[piecewise_macros::component]
fn Targets(
    &TargetsProps {
        label,
        ref targets,
        picked,
    }: &TargetsProps,
) -> Html {
    html! {
        for (index, target) in targets.iter().enumerate() {
            <g
                key={index}
                id={target_id(label, index)}
                role="option"
                aria-label={target.label.clone()}
                aria-selected={if picked == Some(index) { "true" } else { "false" }}
            >
                { rectangle(target.area, classes!("target")) }
            </g>
        }
    }
}

/// Some neighbouring shapes of a drawing, which are equal to the same shapes in another.
#[derive(Clone)]
struct ShapeRun {
    drawing: Rc<Drawing>,
    start: usize,
}

impl ShapeRun {
    fn shapes(&self) -> &[Shape] {
        let all = &self.drawing.shapes;
        &all[self.start..all.len().min(self.start + SHAPES_PER_RUN)]
    }
}

impl PartialEq for ShapeRun {
    fn eq(&self, other: &Self) -> bool {
        self.shapes() == other.shapes()
    }
}

#[derive(PartialEq, Properties)]
struct ShapesProps {
    shapes: ShapeRun,
}

/// A component, so that shapes that have not changed are not formatted again.
#[piecewise_macros::component]
fn DrawnShapes(ShapesProps { shapes }: &ShapesProps) -> Html {
    shapes.shapes().iter().map(shape).collect()
}

fn shape(shape: &Shape) -> Html {
    match *shape {
        Shape::Frame { area, pen, fill } => {
            let fill = match fill {
                Fill::None => None,
                Fill::Paper => Some("on-paper"),
                Fill::Tint => Some("tinted"),
                Fill::Highlight => Some("highlighted"),
            };
            rectangle(area, classes!(stroke(pen), fill))
        }
        Shape::Curve {
            ref points,
            pen,
            has_head,
        } => html! {
            <>
                <path class={stroke(pen)} d={svg_path(points)} />
                if has_head {
                    <path class={classes!("head", stroke(pen.dashed(false)))} d={svg_head(points)} />
                }
            </>
        },
        Shape::Text {
            at: [x, y],
            ref spans,
            colour,
            anchor,
            size,
        } => html! {
            <text
                class={ink(colour)}
                x={Tenths(x).to_string()}
                y={Tenths(y + 0.3 * size).to_string()}
                font-size={Tenths(size).to_string()}
                text-anchor={["start", "middle", "end"][anchor as usize]}
            >
                { for spans.iter().map(span) }
            </text>
        },
    }
}

fn rectangle(area: Area, class: Classes) -> Html {
    let ([x, y], [width, height]) = (area.corner(), area.size);
    let [x, y, width, height, rx] =
        [x, y, width, height, area.radius].map(|length| Tenths(length).to_string());
    html! {
        <rect {class} {x} {y} {width} {height} {rx} />
    }
}

fn span(span: &Span) -> Html {
    let class = match span {
        Span::Letters(_) => Some("letters"),
        Span::Prose(_) => None,
        Span::Variable(_) => Some("variable"),
        Span::Subscript(_) => Some("subscript"),
    };
    let dy = matches!(span, Span::Subscript(_)).then_some("0.25em");
    html! {
        <tspan {class} {dy}>{ span.text() }</tspan>
    }
}

fn ink(colour: Colour) -> Option<&'static str> {
    match colour {
        Colour::Ink => None,
        Colour::Grey => Some("in-grey"),
        Colour::H => Some("in-h"),
        Colour::Rho => Some("in-rho"),
        Colour::Alert => Some("in-alert"),
    }
}

fn stroke(pen: Pen) -> Classes {
    classes!(
        ink(pen.colour),
        pen.is_bold.then_some("bold"),
        pen.is_dashed.then_some("dashed")
    )
}
