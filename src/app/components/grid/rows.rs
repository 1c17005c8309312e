//! The rows of a grid. Each is a component, so that a row that has not changed costs nothing.

use std::rc::Rc;

use yew::prelude::*;

use super::Layout;
use crate::app::prose::{element, number, visible, word};

/// The `id` of the one cell on the page that is pointed at.
pub const POINTED_ID: &str = "pointed-cell";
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
    pub fresh: bool,
    /// The cell being explained comes from it.
    pub source: bool,
}

#[derive(PartialEq)]
pub struct Row {
    pub id: Option<&'static str>,
    /// A prose template, in which `{}` is the row's letter.
    pub label: &'static str,
    pub letter: Option<AttrValue>,
    pub cells: Vec<Cell>,
}

/// What stands over a column: the letter after its cut, and whether one is inserted at the cut.
#[derive(PartialEq)]
pub struct Heading {
    pub letter: Option<String>,
    pub removed: bool,
    pub inserted: bool,
}

#[derive(PartialEq, Properties)]
pub struct HeadProps {
    pub headings: Rc<[Heading]>,
    pub first: usize,
    pub layout: Layout,
}

#[component]
pub fn HeadRow(
    &HeadProps {
        ref headings,
        first,
        layout,
    }: &HeadProps,
) -> Html {
    let is_table = layout == Layout::Table;
    let heading = |(column, heading): (usize, &Heading)| {
        let index = column + usize::from(!is_table);
        // Long numbers would run into each other.
        let class = if index < 10_000 || index.is_multiple_of(5) {
            ""
        } else {
            "unseen"
        };
        let tag = if heading.removed { "del" } else { "span" };
        html! {
            <div
                key={column}
                role="columnheader"
                aria-colindex={(column == first).then(|| (first + 2).to_string())}
            >
                <small {class}>{ number(index) }</small>
                if let Some(letter) = &heading.letter {
                    { element(tag, "letter", visible(letter).into()) }
                }
                if heading.inserted && is_table {
                    <ins aria-hidden="true" />
                }
            </div>
        }
    };
    let columns = (first..)
        .zip(headings.iter())
        .filter(|(_, heading)| is_table || heading.letter.is_some());
    html! {
        <div class="head" role="row" aria-rowindex="1">
            <div class="label" role="columnheader" aria-colindex="1">
                <small>
                    { if is_table { "cut " } else { "position " } }
                    <var>{ "i" }</var>
                </small>
                <var>{ "u" }</var>
            </div>
            { for columns.map(heading) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RowProps {
    pub row: Rc<Row>,
    pub index: usize,
    pub first: usize,
    pub layout: Layout,
    pub pointed: Option<usize>,
}

#[component]
pub fn RowView(
    &RowProps {
        ref row,
        index,
        first,
        layout,
        pointed,
    }: &RowProps,
) -> Html {
    let cell = |(column, cell): (usize, &Cell)| {
        let flags = [
            (cell.value.is_none(), "blank"),
            (cell.marked, "marked"),
            (cell.selected, "selected"),
            (cell.fresh, "fresh"),
            (cell.source, "source"),
        ];
        let shade = SHADES.get(usize::from(cell.shade).wrapping_sub(1));
        let names: Vec<&str> = flags
            .iter()
            .filter(|flag| flag.0)
            .map(|flag| flag.1)
            .chain(shade.copied())
            .collect();
        html! {
            <div
                key={column}
                role="gridcell"
                class={(!names.is_empty()).then(|| names.join(" "))}
                id={(pointed == Some(column)).then_some(POINTED_ID)}
                aria-colindex={(column == first).then(|| (first + 2).to_string())}
                data-i={(column + usize::from(layout == Layout::Vectors)).to_string()}
                data-letter={row.letter.clone()}
                data-max={cell.is_max.then_some("")}
                aria-description={cell.marked.then_some("part of a maximum")}
            >
                { cell.value.map_or(String::new(), |value| value.to_string()) }
            </div>
        }
    };
    html! {
        <div role="row" aria-rowindex={(index + 2).to_string()} data-testid={row.id}>
            <div class="label" role="rowheader" aria-colindex="1">
                { say!(row.label, word(row.letter.as_deref().unwrap_or_default())) }
            </div>
            { for (first..).zip(&row.cells).map(cell) }
        </div>
    }
}
