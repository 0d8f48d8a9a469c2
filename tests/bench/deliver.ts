/** Our queue against a bare wp_mail() loop with the same message. They take turns, in one run. */
import { median } from '../support/bench';
import { serveSmtp, storeTypical } from '../support/delivery';

const QUEUED = 100_000;
const MOST_MEGABYTES = 128;
const MESSAGES = 200;
const ROUNDS = 5;
const LEAST_RATIO = 0.8;

const { php, close } = await serveSmtp();
const email = await storeTypical( php );

async function rate( task ) {
	const { result, seconds } = await php( task, { email, count: MESSAGES } );
	if ( result.total !== MESSAGES ) {
		throw new Error( `"${ task }" handled ${ result.total } of ${ MESSAGES }.` );
	}
	return MESSAGES / seconds;
}

const rounds = [];
for ( let round = 0; round < ROUNDS; round++ ) {
	await php( 'queue', { email, count: MESSAGES } );
	rounds.push( { queue: await rate( 'work' ), bare: await rate( 'bare' ) } );
}
const [ queue, bare ] = [ 'queue', 'bare' ].map( ( side ) => median( rounds.map( ( round ) => round[ side ] ) ) );
const ratio = queue / bare;

const { result, seconds } = await php( 'queue', { email, count: QUEUED } );
const megabytes = result.peak / 2 ** 20;
await close();

const lines = [
	`Sending, messages a second: the queue ${ queue.toFixed( 1 ) }, bare wp_mail() ${ bare.toFixed( 1 ) }. That is ${ ratio.toFixed( 2 ) } (at least ${ LEAST_RATIO }).`,
	`Queueing ${ QUEUED } recipients took ${ seconds.toFixed( 1 ) } s and ${ megabytes.toFixed( 0 ) } MB (at most ${ MOST_MEGABYTES }).`,
];
process.stdout.write( `${ lines.join( '\n' ) }\n` );
process.exitCode = Number.isInteger( result.send ) && ratio >= LEAST_RATIO && megabytes < MOST_MEGABYTES ? 0 : 1;
