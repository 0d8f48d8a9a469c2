import { expect, test } from '@jest/globals';
import { serveSmtp, storeTypical } from '../support/delivery';

const RECIPIENTS = Number( process.env.BROADSHEET_RECIPIENTS ?? 600 );
const WORKERS = 4;
const HOUR = 3_600_000;

const isRefused = ( address ) => Number( /\d+/.exec( address )[ 0 ] ) % 20 === 7;

test(
	`${ RECIPIENTS } recipients get one copy at most and are all accounted for, though a worker is killed`,
	async () => {
		const arrived = [];
		let workers = [];
		let inDoubt;
		const { php, close } = await serveSmtp( {
			refusal: ( address ) => ( isRefused( address ) ? 550 : undefined ),
			// The worst moment: the server has the message, and its worker never hears so.
			async onMessage( address, sender ) {
				arrived.push( address );
				if ( ! inDoubt && arrived.length > RECIPIENTS / 4 && sender === 'worker0@example.test' ) {
					inDoubt = address;
					workers[ 0 ].child.kill( 'SIGKILL' );
					await workers[ 0 ].catch( () => undefined );
				}
			},
		} );

		try {
			const { send } = ( await php( 'queue', { email: await storeTypical( php ), count: RECIPIENTS } ) ).result;
			workers = Array.from( { length: WORKERS }, ( _worker, index ) =>
				php( 'work', { from: `worker${ index }@example.test` } )
			);
			const ends = await Promise.allSettled( workers );
			expect( ends.map( ( end ) => end.reason?.signal ?? end.value?.result.total > 0 ) ).toEqual( [
				'SIGKILL',
				true,
				true,
				true,
			] );
			// As the next run would, once the dead worker's time is up.
			expect( ( await php( 'work', { lease: 0 } ) ).result.total ).toBe( 0 );

			const log = ( await php( 'log', { send } ) ).result;
			const having = ( status ) => log.filter( ( row ) => row.status === status );
			const addresses = ( status ) => having( status ).map( ( row ) => row.address );
			const [ sent, failed, uncertain ] = [ 'sent', 'failed', 'uncertain' ].map( addresses );
			process.stdout.write(
				`Sent ${ sent.length }, failed ${ failed.length }, uncertain ${ uncertain.length }; ${ arrived.length } arrived, for ${ new Set( arrived ).size } addresses.\n`
			);

			expect( sent.length + failed.length + uncertain.length ).toBe( RECIPIENTS );
			expect( uncertain ).toEqual( [ inDoubt ] );
			expect( arrived.toSorted() ).toEqual( [ ...sent, inDoubt ].toSorted() );
			expect( failed.toSorted() ).toEqual(
				log
					.map( ( row ) => row.address )
					.filter( isRefused )
					.toSorted()
			);
			expect( new Set( having( 'failed' ).map( ( row ) => row.reason ) ) ).toEqual(
				new Set( [ 'RCPT TO command failed: 550 Not this one' ] )
			);
		} finally {
			await close();
		}
	},
	HOUR
);

test( 'a refusal that may pass is kept for another attempt', async () => {
	const { php, close } = await serveSmtp( { refusal: () => 451 } );
	try {
		const { send } = ( await php( 'queue', { email: await storeTypical( php ), count: 1 } ) ).result;
		await php( 'work' );
		expect( ( await php( 'log', { send } ) ).result ).toMatchObject( [
			{ status: 'queued', reason: expect.stringContaining( '451' ) },
		] );
	} finally {
		await close();
	}
} );
