// Draws paths round the hole in three dimensions: first all that lies behind it, then the hole, then the rest.
import { projection } from './viewpoint.js';

/** @import { Viewpoint } from './viewpoint.js' */

/**
 * @typedef {object} Line
 * @property {number[][]} points In M.
 * @property {string} color
 * @property {number} [width]
 * @property {number} [opacity]
 * @property {boolean} [dot] Whether its last point is marked.
 */

/**
 * @typedef {object} Diagram
 * @property {number} extent The radius that must fit, in M.
 * @property {number} spin
 * @property {number} [horizon]
 * @property {number[]} [disk] Its inner and outer radius.
 * @property {Line[]} lines
 */

/** @typedef {{x: number, y: number, width: number, height: number}} Frame */

const TURN = 2 * Math.PI;
const GRID = '#ffffff1c';

/**
 * Clears a canvas and fits its pixels to the screen's.
 * @param {HTMLCanvasElement} canvas
 */
export function resetCanvas(canvas, width = canvas.clientWidth, height = canvas.clientHeight) {
  const [columns, rows] = [width, height].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, width, height);
  return { context, frame: { x: 0, y: 0, width, height } };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Viewpoint} viewpoint
 * @param {Diagram} diagram
 * @returns {(point: number[]) => number[]} Where a point was drawn, from the frame's centre.
 */
export function drawDiagram(context, frame, viewpoint, diagram) {
  const scale = (viewpoint.zoom * 0.48 * Math.min(frame.width, frame.height)) / diagram.extent;
  const project = projection(viewpoint, scale);
  const lines = diagram.lines.map((line) => ({ ...line, points: line.points.map(project) }));
  // How much a circle in the equator is flattened, and whether its near half is the lower one.
  const tilt = Math.sin((viewpoint.elevation * Math.PI) / 180);
  /** @param {number} r */
  const equatorial = (r) => scale * Math.hypot(r, diagram.spin);

  context.save();
  context.beginPath();
  context.rect(frame.x, frame.y, frame.width, frame.height);
  context.clip();
  context.translate(frame.x + frame.width / 2, frame.y + frame.height / 2);
  context.lineJoin = context.lineCap = 'round';
  drawGrid(context, scale * diagram.extent, tilt);
  for (const near of [false, true]) {
    if (near && diagram.horizon) drawHole(context, equatorial(diagram.horizon), scale * diagram.horizon, tilt);
    if (diagram.disk) drawHalfDisk(context, diagram.disk.map(equatorial), tilt, near === tilt >= 0);
    lines.forEach((line) => drawHalfLine(context, line, near));
  }
  context.restore();
  return project;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number} radius
 * @param {number} tilt
 */
function drawGrid(context, radius, tilt) {
  context.strokeStyle = GRID;
  context.lineWidth = 1;
  for (const fraction of [1 / 3, 2 / 3, 1]) {
    context.beginPath();
    context.ellipse(0, 0, fraction * radius, fraction * radius * Math.abs(tilt), 0, 0, TURN);
    context.stroke();
  }
  const axis = 0.6 * radius * Math.sqrt(1 - tilt ** 2);
  context.beginPath();
  context.moveTo(0, -axis);
  context.lineTo(0, axis);
  context.stroke();
}

/**
 * In these coordinates the horizon is a spheroid.
 * @param {CanvasRenderingContext2D} context
 * @param {number} equatorial
 * @param {number} polar
 * @param {number} tilt
 */
function drawHole(context, equatorial, polar, tilt) {
  const height = Math.hypot(equatorial * tilt, polar * Math.sqrt(1 - tilt ** 2));
  context.beginPath();
  context.ellipse(0, 0, Math.max(2, equatorial), Math.max(2, height), 0, 0, TURN);
  context.fillStyle = '#000';
  context.shadowColor = '#ffffff70';
  context.shadowBlur = 12 * devicePixelRatio;
  context.fill();
  context.shadowColor = 'transparent';
  context.strokeStyle = '#ffffff66';
  context.lineWidth = 1;
  context.stroke();
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} radii
 * @param {number} tilt
 * @param {boolean} lower
 */
function drawHalfDisk(context, [inner, outer], tilt, lower) {
  const glow = context.createRadialGradient(0, 0, inner, 0, 0, outer);
  glow.addColorStop(0, '#ffb266b0');
  glow.addColorStop(0.35, '#e8702a58');
  glow.addColorStop(1, '#a0381424');
  context.save();
  context.scale(1, (lower ? 1 : -1) * Math.max(0.01, Math.abs(tilt)));
  context.beginPath();
  context.arc(0, 0, outer, 0, Math.PI);
  context.arc(0, 0, inner, Math.PI, 0, true);
  context.fillStyle = glow;
  context.fill();
  context.restore();
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Line} line Already projected.
 * @param {boolean} near
 */
function drawHalfLine(context, { points, color, width = 1.5, opacity = 1, dot }, near) {
  context.strokeStyle = context.fillStyle = color;
  context.lineWidth = width;
  context.globalAlpha = opacity;
  context.beginPath();
  let joined = false;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const inHalf = from[2] + to[2] >= 0 === near;
    if (inHalf && !joined) context.moveTo(from[0], from[1]);
    if (inHalf) context.lineTo(to[0], to[1]);
    joined = inHalf;
  }
  context.stroke();
  context.globalAlpha = 1;

  const last = points.at(-1);
  if (dot && last && last[2] >= 0 === near) {
    context.beginPath();
    context.arc(last[0], last[1], width + 2, 0, TURN);
    context.fill();
  }
}
