//! How many words have each pair of two measures. A click on a cell narrows the table to its words.

use piecewise_engine::views::list::filter::{QUANTITIES, Quantity};
use piecewise_engine::views::list::grid::{CountGrid, GridCell};
use piecewise_engine::views::list::state::ListAction;
use yew::prelude::*;

use super::Store;
use crate::app::answer::Status;
use crate::app::components::Scroller;
use crate::app::components::inputs::select;
use crate::app::prose::{counted, number, short_number};

/// For each quantity.
pub const NAMES: [&str; 5] = ["length", "distinct letters", "h", "ρ", "h − ρ"];

pub fn choose_quantity(
    label: &'static str,
    chosen: Quantity,
    on_change: Callback<Quantity>,
) -> Html {
    select(
        label.into(),
        NAMES.map(String::from).into(),
        chosen as usize,
        on_change.reform(|index: usize| QUANTITIES[index].1),
    )
}

pub fn grid(store: &Store, grid: &CountGrid, status: &Status) -> Html {
    let ([across, up], [columns, rows]) = (grid.axes, &grid.bins);
    // Choosing the other axis's measure exchanges the two.
    let set_across = store
        .own
        .on(move |x| ListAction::Axes([x, if x == up { across } else { up }]));
    let set_up = store
        .own
        .on(move |y| ListAction::Axes([if y == across { up } else { across }, y]));
    let largest = grid.cells.iter().map(|cell| cell.count).max().unwrap_or(1);
    html! {
        <section class="count-grid">
            <h2>{ "How many words" }</h2>
            <div class="buttons">
                { choose_quantity("Across", across, set_across) }
                { choose_quantity("Up", up, set_up) }
            </div>
            <Scroller label="The counts">
                <table data-testid="list-grid" translate="no">
                    for (y, cells) in rows.iter().zip(grid.cells.chunks(columns.len().max(1))).rev() {
                        <tr>
                            <th scope="row">{ label(y) }</th>
                            for (x, each) in columns.iter().zip(cells) {
                                { cell(store, grid.axes, [x, y], each, largest, status) }
                            }
                        </tr>
                    }
                    <tr>
                        <td />
                        for x in columns {
                            <th scope="col">{ label(x) }</th>
                        }
                    </tr>
                </table>
            </Scroller>
            <p class="aside">
                if grid.cells.iter().any(|cell| cell.is_on_line.is_some()) {
                    { say!("The line is $h = ρ + 1$, and the counts off it are framed. ") }
                }
                { "Click a count to list its words." }
            </p>
        </section>
    }
}

fn label([least, most]: &[String; 2]) -> String {
    if least == most {
        short_number(least)
    } else {
        format!("{}–{}", short_number(least), short_number(most))
    }
}

fn cell(
    store: &Store,
    axes: [Quantity; 2],
    bins: [&[String; 2]; 2],
    cell: &GridCell,
    largest: usize,
    status: &Status,
) -> Html {
    let class = cell
        .is_on_line
        .map(|is_on| if is_on { "on-line" } else { "off-line" });
    if cell.count == 0 {
        return html! {
            <td {class} />
        };
    }
    let filter = &store.own.filter;
    let narrowed = |[x, y]: [[&str; 2]; 2]| filter.with(axes[0], x).with(axes[1], y);
    let own = narrowed(bins.map(|bin| bin.each_ref().map(String::as_str)));
    let is_picked = own == *filter;
    let action = ListAction::Narrow(if is_picked {
        narrowed([[""; 2]; 2])
    } else {
        own
    });
    let [x, y] = [0, 1].map(|side| format!("{} {}", NAMES[axes[side] as usize], label(bins[side])));
    html! {
        <td {class}>
            <button
                type="button"
                style={format!("--shade:{}%", 6 + 26 * cell.count.ilog2() / largest.ilog2().max(1))}
                data-x={bins[0][0].clone()}
                data-y={bins[1][0].clone()}
                data-value={status.value(&cell.count.to_string())}
                aria-label={format!("{} with {x} and {y}", counted(cell.count, "word"))}
                aria-pressed={is_picked.to_string()}
                onclick={store.own.on_click(action)}
            >
                { number(cell.count) }
            </button>
        </td>
    }
}
