mod draws;
mod formats;
mod options;
mod threads;
mod typed;
