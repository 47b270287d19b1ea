//! What nearly every entry uses.

pub(super) use std::sync::Arc;

pub(super) use super::call::Call;
pub(super) use super::entry::{Entry, Input, Typed};
pub(super) use crate::error::{Error, Result};
pub(super) use crate::flags::Flags;
pub(super) use crate::model::Model;
pub(super) use crate::options::{Argument, Bounds, Numbers, ParameterList, Spec, Text, options};
pub(super) use crate::report::plots::{self, Follow, Plot};
pub(super) use crate::table::{Column, Count, Index, ParameterIndex, Rows, Subject, Table, TableRow, row};
pub(super) use crate::workload::*;
