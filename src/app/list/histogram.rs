//! How many words of the list have each value of h.

use piecewise_engine::queries::list::ListPage;
use yew::prelude::*;

use crate::app::prose::number;

pub fn histogram(list_page: &ListPage) -> Html {
    let tallest = list_page
        .histogram
        .iter()
        .map(|bar| bar.1)
        .max()
        .unwrap_or(1);
    let width = |count: usize| format!("width:{}%", (85 * count).div_ceil(tallest));
    html! {
        <ul class="histogram for-h">
            for (range, count) in &list_page.histogram {
                <li>
                    <span>{ label(range) }</span>
                    <span>
                        <i style={width(*count)} />
                        { number(count) }
                    </span>
                </li>
            }
        </ul>
    }
}

fn label([least, most]: &[String; 2]) -> Html {
    if least == most {
        say!("$h = {}$", number(least))
    } else {
        say!("{} to {}", number(least), number(most))
    }
}
