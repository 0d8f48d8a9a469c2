export interface Programme {
	count: number;
}

export interface Workshop {
	title: string;
	page: string;
	/** Tells the booking page which card was clicked. */
	code?: number;
}

export interface Timetable {
	lines: string;
}
