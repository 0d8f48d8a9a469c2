import { atMostEvery, inTurn } from '../../src/embed/frame/pacing';

test( 'changes are told at once, never twice in an interval, and the last is not lost', () => {
	jest.useFakeTimers( { now: 0 } );
	const times = [];
	const tell = atMostEvery( 300, () => times.push( Date.now() ) );
	for ( const pause of [ 10, 310, 1000, 1000 ] ) {
		tell();
		jest.advanceTimersByTime( pause );
	}
	jest.useRealTimers();
	expect( times ).toEqual( [ 0, 300, 600, 1320 ] );
} );

test( 'a second save joins the first, or follows it after a change, even if that fails', async () => {
	let text = 'bad';
	const steps = [];
	const save = inTurn(
		() => text,
		async () => {
			const saved = text;
			steps.push( `start ${ saved }` );
			await Promise.resolve();
			steps.push( `end ${ saved }` );
			return saved === 'bad' ? Promise.reject( saved ) : saved;
		}
	);
	const results = [ save(), save() ];
	text = 'good';
	results.push( save(), save() );
	expect( ( await Promise.allSettled( results ) ).map( ( { value } ) => value ) ).toEqual( [
		undefined,
		undefined,
		'good',
		'good',
	] );
	await save();
	expect( steps ).toEqual( [ 'start bad', 'end bad', 'start good', 'end good', 'start good', 'end good' ] );
} );
