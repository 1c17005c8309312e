//! A table of any size under a word, of which only the cells in sight are drawn.
//!
//! Columns are the cuts of the word. A grid of vectors has the same columns, shifted by half a
//! cell to stand under the letters, so that grids with one [`Viewport`] line up.

mod axis;
mod rows;
mod viewport;

use std::rc::Rc;

pub use rows::{Cell, Heading, Row};
use rows::{HeadRow, RowView};
pub use viewport::{Viewport, use_viewport};
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::sight::use_when_in_sight;
use crate::app::callback::Filter;

/// Up to this many cells are always drawn at once, in sight or not.
const MOST_CHEAP_CELLS: usize = 72;

/// A cell, by its column and row in the whole grid.
pub type Spot = (usize, usize);

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// A row for each letter of the alphabet, and cells on the cuts.
    Table,
    /// A few fixed rows, and cells under the letters.
    Vectors,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub label: &'static str,
    pub layout: Layout,
    pub viewport: Viewport,
    /// The first cell drawn, the headings from its column on, and the rows from its row on.
    pub origin: Spot,
    pub headings: Rc<[Heading]>,
    pub rows: Vec<Rc<Row>>,
    pub pointed: Option<Spot>,
    pub on_point: Callback<Option<Spot>>,
    pub on_pick: Callback<Spot>,
}

impl Props {
    /// The columns and rows of the whole grid.
    fn size(&self) -> Spot {
        match self.layout {
            Layout::Table => (self.viewport.x.count, self.viewport.y.count),
            Layout::Vectors => (self.viewport.x.count - 1, self.rows.len()),
        }
    }

    /// The cell at or around an event's target.
    fn locator(&self) -> impl Fn(&Event) -> Option<Spot> + use<> {
        let shift = usize::from(self.layout == Layout::Vectors);
        move |event| {
            let cell = event.target_dyn_into::<Element>()?;
            let number =
                |element: &Element, name: &str| element.get_attribute(name)?.parse::<usize>().ok();
            Some((
                number(&cell, "data-i")? - shift,
                number(&cell.parent_element()?, "aria-rowindex")? - 2,
            ))
        }
    }

    /// Where the keyboard starts: the first cell wholly in sight.
    fn first_in_sight(&self) -> Option<Spot> {
        let (columns, _) = self.size();
        let (column, row) = self.viewport.first_in_sight();
        (columns > 0).then(|| {
            (
                column.min(columns - 1),
                if self.layout == Layout::Table { row } else { 0 },
            )
        })
    }

    fn on_key(&self) -> Callback<KeyboardEvent> {
        let (viewport, on_point, on_pick) = (
            self.viewport.clone(),
            self.on_point.clone(),
            self.on_pick.clone(),
        );
        let (from, (columns, rows), layout) = (
            self.pointed.or(self.first_in_sight()),
            self.size(),
            self.layout,
        );
        Callback::from(move |event: KeyboardEvent| {
            let Some((column, row)) = from.filter(|_| !event.alt_key()) else {
                return;
            };
            let to = match event.key().as_str() {
                "ArrowLeft" => (column.saturating_sub(1), row),
                "ArrowRight" => (column + 1, row),
                "ArrowUp" => (column, row.saturating_sub(1)),
                "ArrowDown" => (column, row + 1),
                "Home" => (0, row),
                "End" => (columns, row),
                "Enter" | " " => {
                    event.prevent_default();
                    return on_pick.emit((column, row));
                }
                _ => return,
            };
            event.prevent_default();
            let to = (to.0.min(columns - 1), to.1.min(rows - 1));
            viewport.reveal(to.0, (layout == Layout::Table).then_some(to.1));
            on_point.emit(Some(to));
        })
    }
}

#[component]
pub fn Grid(props: &Props) -> Html {
    let node = use_node_ref();
    let (viewport, is_table) = (&props.viewport, props.layout == Layout::Table);
    let scroll = viewport.scroll();
    // Looking at the scroll position forces a layout, so do it only when it should have changed.
    use_effect_with((node.clone(), scroll), move |(node, (left, top))| {
        if let Some(grid) = node.cast::<Element>() {
            let here = (grid.scroll_left(), grid.scroll_top());
            if (here.0 - left).abs() > 1 || (is_table && (here.1 - top).abs() > 1) {
                grid.scroll_to_with_x_and_y(f64::from(*left), f64::from(*top));
            }
        }
    });
    let onscroll = {
        let viewport = viewport.clone();
        move |event: Event| {
            let grid: Element = event.target_unchecked_into();
            viewport.follow(grid.scroll_left(), is_table.then(|| grid.scroll_top()));
        }
    };

    let (locate, pointed) = (props.locator(), props.pointed);
    let onmousemove = props.on_point.when(move |event: MouseEvent| {
        locate(&event)
            .filter(|&spot| Some(spot) != pointed)
            .map(Some)
    });
    let (locate, on_point) = (props.locator(), props.on_point.clone());
    let onclick = props
        .on_pick
        .when(move |event: MouseEvent| locate(&event).inspect(|&spot| on_point.emit(Some(spot))));
    let start = pointed.or(props.first_in_sight());
    let onfocus = props.on_point.reform(move |_| start);
    let onblur = props.on_point.reform(|_| None);
    let onmouseleave = props.on_point.when(|event: MouseEvent| {
        (!event
            .target_unchecked_into::<Element>()
            .matches(":focus")
            .unwrap_or(false))
        .then_some(None)
    });

    let (columns, rows) = props.size();
    let is_costly =
        props.headings.len() * props.rows.len() > MOST_CHEAP_CELLS && !viewport.printing;
    let (origin, headings, drawn) = use_when_in_sight(
        node.clone(),
        (props.origin, props.headings.clone(), props.rows.clone()),
        is_costly,
    );
    let row = |(offset, row): (usize, &Rc<Row>)| {
        let index = origin.1 + offset;
        let pointed = pointed.filter(|spot| spot.1 == index).map(|spot| spot.0);
        html! {
            <RowView
                key={row.letter.as_deref().unwrap_or(row.label)}
                row={row.clone()}
                {index}
                first={origin.0}
                layout={props.layout}
                {pointed}
            />
        }
    };
    let is_drawn = |&(column, row): &Spot| {
        let row = row.checked_sub(origin.1).and_then(|row| drawn.get(row));
        row.zip(column.checked_sub(origin.0))
            .is_some_and(|(row, column)| column < row.cells.len())
    };
    html! {
        <div
            ref={node}
            class={if is_table { "grid" } else { "grid vectors" }}
            style={viewport.style(is_table)}
            role="grid"
            tabindex="0"
            data-testid={props.id}
            aria-label={props.label}
            aria-colcount={(columns + 1).to_string()}
            aria-rowcount={(rows + 1).to_string()}
            aria-activedescendant={pointed.filter(is_drawn).map(|_| rows::POINTED_ID)}
            {onscroll}
            {onmousemove}
            {onmouseleave}
            {onclick}
            {onfocus}
            {onblur}
            onkeydown={props.on_key()}
        >
            <div class="canvas" role="rowgroup" style={viewport.canvas_style(origin, is_table)}>
                <HeadRow {headings} first={origin.0} layout={props.layout} />
                { for drawn.iter().enumerate().map(row) }
            </div>
        </div>
    }
}
