// The page that shows a program's windows. It keeps one widget for each view, and applies the changes that the program
// sends: `{ page, windows, views: [{ id, ...changed properties }], gone: [id] }`. All text goes in through
// `textContent` and attributes, never as markup.

import { Chart, Timeline } from './charts.js';
import { Column, Flow, Frame, Plain, Row, Scroller, Window } from './containers.js';
import { Button, CheckBox, Field, Label, PopUp, RadioButton, Separator, TextBox } from './controls.js';
import { List } from './list.js';
import { setChildren } from './widget.js';

const WIDGETS = {
  view: Plain,
  window: Window,
  row: Row,
  column: Column,
  flow: Flow,
  frame: Frame,
  scroller: Scroller,
  separator: Separator,
  label: Label,
  button: Button,
  checkBox: CheckBox,
  radioButton: RadioButton,
  popUp: PopUp,
  field: Field,
  text: TextBox,
  list: List,
  chart: Chart,
  timeline: Timeline,
};

const socket = new WebSocket(new URL('socket', location.href.replace(/^http/, 'ws')));
const status = document.getElementById('status');

const page = {
  id: null,
  widgets: new Map(),
  send(view, event, ...args) {
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ view, event, args }));
  },
};

function showWindows(ids) {
  const windows = ids.map((id) => page.widgets.get(id)).filter((widget) => widget !== undefined);
  const elementsOf = (isDialog) => windows.filter((each) => each.isDialog === isDialog).map((each) => each.element);
  setChildren(document.getElementById('desktop'), elementsOf(false));
  setChildren(document.getElementById('dialogs'), elementsOf(true));
  document.title = windows[0]?.state.label ?? 'Skein';
  status.textContent = windows.length === 0 ? 'No window is open.' : '';
}

function apply({ page: id, windows, views, gone }) {
  page.id ??= id;
  for (const each of gone) {
    page.widgets.get(each)?.remove();
    page.widgets.delete(each);
  }
  for (const view of views) {
    if (!page.widgets.has(view.id)) page.widgets.set(view.id, new WIDGETS[view.kind](page, view.id));
    Object.assign(page.widgets.get(view.id).state, view);
  }
  for (const view of views) page.widgets.get(view.id).update(view);
  showWindows(windows);
  // Focus and scrolling need the elements to be in the document. Children go first, so that theirs prevails.
  for (const view of views.toReversed()) page.widgets.get(view.id).settle(view);
}

socket.addEventListener('message', ({ data }) => apply(JSON.parse(data)));
socket.addEventListener('close', () => {
  status.textContent = 'The program has ended.';
  for (const layer of ['desktop', 'dialogs']) document.getElementById(layer).inert = true;
});
