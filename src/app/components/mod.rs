//! The components that several views share. One that needs no hooks is a plain function that returns
//! `Html`.

mod activity;
mod block;
mod dialog;
mod field;
mod figure;
mod fitted;
mod fold;
mod hidden_answer;

pub mod inputs;
mod layout;
mod measure;
mod menu;
mod notice;
mod order;
mod player;
pub mod plot;
mod pointed;
mod results;
mod sentence;
mod slider;
mod spoken;
mod strip;

pub use activity::ActivityBar;
pub use block::block;
pub use dialog::{Dialog, DialogButton, close_dialog};
pub use field::{Offers, PlainArea, WordField, as_typed, located, suggestion, these_are_letters};
pub use figure::Figure;
pub use fitted::Fitted;
pub use fold::Fold;
pub use hidden_answer::{HiddenAnswer, use_revealing};
pub use layout::{Part, Scroller};
pub use measure::{MeasureCaption, measure_card};
pub use menu::Menu;
pub use notice::Notice;
pub use order::{Threshold, order, order_input};
pub use player::{LAST_ICON, PLAY_ICON, Player, icon};
pub use pointed::use_pointed;
pub use results::{answered, card, failure_notice, result, word_result};
pub use sentence::{set, set_value};
pub use slider::Slider;
pub use spoken::spoken;
pub use strip::strip;
