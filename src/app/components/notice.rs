//! An error or a remark, with a button if there is something to do about it.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or_default]
    pub is_error: bool,
    /// It does not announce itself to a screen reader.
    #[prop_or_default]
    pub is_quiet: bool,
    /// A button's label and action.
    #[prop_or_default]
    pub remedy: Option<(&'static str, Callback<MouseEvent>)>,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn Notice(props: &Props) -> Html {
    let (class, role) = if props.is_error {
        ("notice", "alert")
    } else {
        ("notice remark", "status")
    };
    html! {
        <div
            {class}
            role={(!props.is_quiet).then_some(role)}
            data-testid={props.is_error.then_some("error")}
        >
            { props.children.clone() }
            if let Some((label, onclick)) = &props.remedy {
                <button type="button" {onclick}>{ *label }</button>
            }
        </div>
    }
}
