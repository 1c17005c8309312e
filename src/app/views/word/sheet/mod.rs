//! One word strip over its grids, in one scrolled box. Only the cells in sight are drawn.
//!
//! Columns are the cuts of the word. The vectors have the same columns, shifted by half a cell to
//! stand under the letters.

mod axis;
mod geometry;
mod pointer;
mod rows;
mod strip;
mod viewport;

use std::rc::Rc;

use piecewise_core::theory::Measure;
use web_sys::Element;
use yew::prelude::*;

use crate::app::prose::colour;
use geometry::GridPlacement;
pub use geometry::RESERVED_LETTERS;
use piecewise_engine::views::word::grid::{CellIndex, GridKind};
use pointer::Handlers;
pub use pointer::SheetCell;
use rows::RowView;
pub use rows::{Cell, DrawnRow};
pub use strip::Heading;
use strip::Strip;
use viewport::pixels;
pub use viewport::{Viewport, use_viewport};

/// What is drawn of one grid.
#[derive(PartialEq)]
pub struct Grid {
    pub kind: GridKind,
    /// Whose colour its marks have.
    pub measure: Measure,
    /// Each with its number in the grid.
    pub rows: Vec<(usize, Rc<DrawnRow>)>,
    /// A button to go with its title.
    pub control: Html,
}

/// The plot under the grids.
#[derive(Clone, PartialEq)]
pub struct SheetPlot {
    /// It has a place for each column.
    pub drawing: Html,
    /// What stands in the margin beside it.
    pub legend: Html,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub viewport: Viewport,
    /// The first column drawn, and the headings from there on.
    pub first: usize,
    pub headings: Rc<[Heading]>,
    /// In the order of the viewport's grid placements.
    pub grids: Vec<Grid>,
    pub plot: Option<SheetPlot>,
    pub pointed: Option<SheetCell>,
    pub on_point: Callback<Option<SheetCell>>,
    pub on_pick: Callback<SheetCell>,
}

#[piecewise_macros::component]
pub fn SheetView(props: &Props) -> Html {
    let viewport = &props.viewport;
    let (node, onscroll) = use_scrolling(viewport);

    let geometry = &*viewport.geometry;
    let width = geometry.metrics.margin() + geometry.x.extent();
    let style = pixels(&[
        ("width", width),
        ("height", geometry.height),
        ("--left", viewport.drawn_at(props.first)),
    ]);
    let plot = props.plot.clone().zip(geometry.plot);
    let plot_place = |top: f64| pixels(&[("top", top), ("height", geometry.height - top)]);
    html! {
        <div
            ref={node}
            class={classes!("sheet", (geometry.metrics.gutter > 0.0).then_some("wide"), viewport.edges_with_more())}
            {onscroll}
        >
            <div class="canvas" {style}>
                <div class="titles">
                    { for geometry.placements.iter().zip(&props.grids).map(title) }
                    if let Some((SheetPlot { legend, .. }, top)) = &plot {
                        <div style={plot_place(*top)}>{ legend.clone() }</div>
                    }
                </div>
                { grids(props) }
                if let Some((SheetPlot { drawing, .. }, top)) = plot {
                    <div
                        class="prefix-plot"
                        style={plot_place(top) + &pixels(&[("width", geometry.x.extent())])}
                    >
                        { drawing }
                    </div>
                }
            </div>
        </div>
    }
}

/// Keeps the scrolled element and the viewport in step.
#[hook]
fn use_scrolling(viewport: &Viewport) -> (NodeRef, Callback<Event>) {
    let node = use_node_ref();
    // Where this hook last put the element. The event for that may come after the viewport has moved on.
    let placed = use_mut_ref(|| None);
    let place = placed.clone();
    // Looking at the scroll position forces a layout, so do it only when it should have changed.
    use_effect_with(
        (node.clone(), viewport.scroll()),
        move |&(ref node, (left, top))| {
            if let Some(sheet) = node.cast::<Element>()
                && ((sheet.scroll_left() - left).abs() > 1 || (sheet.scroll_top() - top).abs() > 1)
            {
                sheet.scroll_to_with_x_and_y(left.into(), top.into());
                place.replace(Some((sheet.scroll_left(), sheet.scroll_top())));
            }
        },
    );
    let viewport = viewport.clone();
    let onscroll = Callback::from(move |event: Event| {
        let sheet: Element = event.target_unchecked_into();
        let (left, top) = (sheet.scroll_left(), sheet.scroll_top());
        if placed.take() != Some((left, top)) {
            viewport.follow(left, top);
        }
    });
    (node, onscroll)
}

fn title((placement, grid): (&GridPlacement, &Grid)) -> Html {
    html! {
        <div style={pixels(&[("top", placement.top), ("height", placement.height)])}>
            <header>
                <h2 id={format!("{}-title", grid.kind.id())}>{ say!(grid.kind.title()) }</h2>
                { grid.control.clone() }
                <p>{ say!(grid.kind.explanation()) }</p>
                if grid.kind.measure().is_some() {
                    <small>{ "the largest sum, plus 1" }</small>
                }
            </header>
        </div>
    }
}

fn grids(props: &Props) -> Html {
    let Props {
        viewport,
        pointed,
        first,
        ..
    } = props;
    let geometry = &*viewport.geometry;
    let Handlers {
        onmousemove,
        onmouseleave,
        onclick,
        onfocus,
        onblur,
        onkeydown,
    } = Handlers::new(viewport, *pointed, &props.on_point, &props.on_pick);
    let is_drawn = |&(
        kind,
        CellIndex {
            column,
            row: number,
        },
    ): &SheetCell| {
        let mut rows = props
            .grids
            .iter()
            .filter(|grid| grid.kind == kind)
            .flat_map(|grid| &grid.rows);
        rows.any(|(at, row)| *at == number && (*first..first + row.cells.len()).contains(&column))
    };
    let rows: usize = geometry
        .placements
        .iter()
        .map(|placement| placement.rows)
        .sum();
    html! {
        <div
            class="grid"
            role="grid"
            tabindex="0"
            aria-label="Side distances"
            aria-colcount={(geometry.x.count + 1).to_string()}
            aria-rowcount={(rows + 1).to_string()}
            aria-activedescendant={pointed.filter(is_drawn).map(|_| rows::POINTED_ID)}
            {onmousemove}
            {onmouseleave}
            {onclick}
            {onfocus}
            {onblur}
            {onkeydown}
        >
            <Strip headings={&props.headings} {first} />
            for (placement, grid) in geometry.placements.iter().zip(&props.grids) {
                { rows_of(props, placement, grid) }
            }
        </div>
    }
}

fn rows_of(props: &Props, placement: &GridPlacement, grid: &Grid) -> Html {
    let kind = grid.kind;
    let skipped = grid.rows.first().map_or(0, |&(number, _)| number) as f64;
    let style = pixels(&[
        ("height", placement.height),
        ("padding-top", skipped * props.viewport.geometry.metrics.row),
    ]);
    let row = |&(number, ref row): &(usize, Rc<DrawnRow>)| {
        let pointed = props
            .pointed
            .filter(|&(grid, cell_index)| (grid, cell_index.row) == (kind, number));
        // By name, so that a letter keeps its row when another joins the alphabet before it.
        let key = row.letter.as_deref().or(row.id).unwrap_or_default();
        html! {
            <RowView
                {key}
                {row}
                index={placement.rows_before + number}
                first={props.first}
                pointed={pointed.map(|(_, cell_index)| cell_index.column)}
            />
        }
    };
    html! {
        <div
            role="rowgroup"
            class={classes!(kind.id(), colour(grid.measure))}
            {style}
            data-testid={kind.id()}
            aria-labelledby={format!("{}-title", kind.id())}
        >
            { for grid.rows.iter().map(row) }
        </div>
    }
}
