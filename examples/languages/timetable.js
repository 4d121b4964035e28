// Reads departures such as "08:15 Harbour" and tells which comes next.
const LINE = /^(\d\d):(\d\d) (.+)$/gm;

export class Timetable {
  #departures = [];

  constructor(text) {
    for (const [, hours, minutes, to] of text.matchAll(LINE)) {
      this.#departures.push({ at: hours * 60 + Number(minutes), to });
    }
  }

  next(date = new Date()) {
    const now = date.getHours() * 60 + date.getMinutes() + date.getSeconds() / 60;
    const found = this.#departures.find(({ at }) => at >= now);
    return found ? `${found.to}, in ${Math.ceil(found.at - now)} min` : "none today";
  }
}
