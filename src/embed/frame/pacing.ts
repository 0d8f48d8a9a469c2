/** WordPress's throttle() may call twice in a moment: at the end of one wait, and at the start of the next. */
export function atMostEvery( interval: number, action: () => void ): () => void {
	let isWaiting = false;
	let isOwed = false;
	const ask = () => {
		isOwed = isWaiting;
		if ( ! isWaiting ) {
			isWaiting = true;
			action();
			setTimeout( () => {
				isWaiting = false;
				if ( isOwed ) {
					ask();
				}
			}, interval );
		}
	};
	return ask;
}

/** A call during another shares its result, or follows it if the version has changed meanwhile. */
export function inTurn< Result >(
	versionNow: () => unknown,
	action: () => Promise< Result >
): () => Promise< Result > {
	let last: { version: unknown; result: Promise< Result > } | undefined;
	return () => {
		const version = versionNow();
		if ( last && last.version === version ) {
			return last.result;
		}
		const result: Promise< Result > = ( last ? last.result.then( action, action ) : action() ).finally( () => {
			last = last?.result === result ? undefined : last;
		} );
		last = { version, result };
		return result;
	};
}
