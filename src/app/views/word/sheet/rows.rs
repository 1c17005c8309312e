//! The rows of the sheet. Each is a component, so that a row that has not changed costs nothing.
//!
//! Most of a key's time is the browser's style, layout and painting, so it pays to change fewer cells. Building them
//! without `html!`, or with more CSS containment, saves nothing measurable.

use std::rc::Rc;

use yew::prelude::*;

use super::strip::fitted;
use crate::app::prose::word;

/// The `id` of the one cell on the page that is pointed at.
pub const POINTED_ID: &str = "pointed-cell";
/// ARIA counts rows and columns from 1, and the strip and the labels come before the first cell.
pub const FIRST_ARIA_INDEX: usize = 2;
const SHADES: [&str; 5] = ["shade-1", "shade-2", "shade-3", "shade-4", "shade-5"];

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Cell {
    /// `None` until the player gets there.
    pub value: Option<u32>,
    /// From 0 for none to 5.
    pub shade: u8,
    /// It is a sum that reaches its grid's maximum.
    pub is_max: bool,
    /// It is part of a maximum of the chosen measure; of the selected one.
    pub marked: bool,
    pub selected: bool,
    /// The player has just written it.
    pub just_written: bool,
    /// The cell being explained comes from it.
    pub source: bool,
}

impl Cell {
    fn class(&self) -> Option<String> {
        let flags = [
            (self.value.is_none(), "blank"),
            (self.marked, "marked"),
            (self.selected, "selected"),
            (self.just_written, "just-written"),
            (self.source, "source"),
        ];
        let shade = SHADES.get(usize::from(self.shade).wrapping_sub(1)).copied();
        let names: Vec<&str> = flags
            .iter()
            .filter_map(|&(is_set, name)| is_set.then_some(name))
            .chain(shade)
            .collect();
        (!names.is_empty()).then(|| names.join(" "))
    }
}

#[derive(PartialEq)]
pub struct DrawnRow {
    pub id: Option<&'static str>,
    /// A prose template, in which `{}` is the row's letter.
    pub label: &'static str,
    /// A vector has none. Its cells are under the letters, and numbered from 1.
    pub letter: Option<AttrValue>,
    pub cells: Vec<Cell>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub row: Rc<DrawnRow>,
    /// How many rows of cells the sheet has above it.
    pub index: usize,
    pub first: usize,
    pub pointed: Option<usize>,
}

#[piecewise_macros::component]
pub fn RowView(
    &Props {
        ref row,
        index,
        first,
        pointed,
    }: &Props,
) -> Html {
    let cell = |(column, cell): (usize, &Cell)| {
        html! {
            <div
                key={column}
                role="gridcell"
                translate="no"
                class={cell.class()}
                id={(pointed == Some(column)).then_some(POINTED_ID)}
                aria-colindex={(column == first).then(|| (first + FIRST_ARIA_INDEX).to_string())}
                data-i={(column + usize::from(row.letter.is_none())).to_string()}
                data-letter={row.letter.clone()}
                data-max={cell.is_max.then_some("")}
                aria-description={cell.marked.then_some("part of a maximum")}
            >
                { cell.value.map_or(String::new(), |value| value.to_string()) }
            </div>
        }
    };
    let label = say!(
        row.label,
        word(&fitted(row.letter.as_deref().unwrap_or_default()))
    );
    // Yew matches children by key only if all have one. Otherwise a new column replaces every cell.
    html! {
        <div
            role="row"
            aria-rowindex={(index + FIRST_ARIA_INDEX).to_string()}
            data-testid={row.id}
        >
            <div key="label" class="label" role="rowheader" aria-colindex="1">{ label }</div>
            { for (first..).zip(&row.cells).map(cell) }
        </div>
    }
}
