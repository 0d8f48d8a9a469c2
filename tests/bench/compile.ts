/** The compiler against its peers, on the same content at two sizes. They take turns, in one process. */
import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import { compile } from '../../src/compiler';
import { median } from '../support/bench';
import { fixture } from '../support/files';
import { contentOf } from '../support/inspect';
import { toBands } from './peers/content';
import { plainMjml } from './peers/mjml';
import { reactEmail } from './peers/react-email';
import { templatical } from './peers/templatical';

const SIZES = [
	{ copies: 1, warmUpRounds: 200, rounds: 200 },
	{ copies: 10, warmUpRounds: 8, rounds: 40 },
];
const MOST_BYTES = 26_000;
const MOST_SHARE = 0.7;
const MOST_GROWTH = 12;

const OURS = 'Broadsheet';
const RIVAL = 'Templatical + MJML';
const site = { url: 'https://example.test', assetsUrl: 'https://example.test/wp-content/plugins/broadsheet/assets' };

/** Each makes its own input from the markup, which is not timed, and gives the function that is. */
const ENGINES: Record< string, ( content: string ) => () => Promise< string > > = {
	[ OURS ]: ( content ) => async () => ( await compile( { content, site } ) ).html,
	[ RIVAL ]: ( content ) => templatical( toBands( content ) ),
	'React Email': ( content ) => reactEmail( toBands( content ) ),
	'Plain MJML': ( content ) => plainMjml( toBands( content ) ),
};

/** Each engine has its own files for the icons, which are known by their service. */
function comparable( html: string ) {
	const { images, ...rest } = contentOf( html );
	return { ...rest, images: images.map( ( url ) => url.replace( /.*\/social\/(?:.*\/)?([a-z]+).*/, '$1' ) ) };
}

/** The markup's own content, with its social links, which are saved as attributes alone, written out. */
const expectedOf = ( content: string ) =>
	comparable(
		content.replace( /<!-- wp:social-link (\{.*?\}) \/-->/g, ( _comment, attributes ) => {
			const { url, service } = JSON.parse( attributes );
			return `<a href="${ url }"><img src="/social/${ service }"></a>`;
		} )
	);

const runs = [];
for ( const { copies } of SIZES ) {
	const content = fixture( 'typical.html' ).repeat( copies );
	for ( const [ name, prepare ] of Object.entries( ENGINES ) ) {
		const render = prepare( content );
		const html = await render();
		deepStrictEqual( { name, ...comparable( html ) }, { name, ...expectedOf( content ) } );
		const [ bytes, unindented ] = [ html, html.replace( /\s*\n\s*/g, '\n' ) ].map( ( text ) =>
			Buffer.byteLength( text )
		);
		runs.push( { name, copies, render, bytes, unindented, times: [], cpuTimes: [] } );
	}
}

for ( const { copies, warmUpRounds, rounds } of SIZES ) {
	const rivals = runs.filter( ( run ) => run.copies === copies );
	for ( let round = 0; round < warmUpRounds + rounds; round++ ) {
		// The order turns, so that no engine always collects the same neighbour's garbage.
		const order = round % 2 ? rivals : rivals.toReversed();
		const first = Math.floor( round / 2 ) % order.length;
		for ( const { render, times, cpuTimes } of [ ...order.slice( first ), ...order.slice( 0, first ) ] ) {
			const cpuStart = process.cpuUsage();
			const start = performance.now();
			await render();
			if ( round >= warmUpRounds ) {
				times.push( performance.now() - start );
				const { user, system } = process.cpuUsage( cpuStart );
				cpuTimes.push( ( user + system ) / 1000 );
			}
		}
	}
}

const find = ( name: string, copies: number ) => runs.find( ( run ) => run.name === name && run.copies === copies );
const time = ( name: string, copies: number ) => median( find( name, copies ).times );
const limits: [ string, number, number ][] = [
	[ 'Bytes at 1×', find( OURS, 1 ).bytes, MOST_BYTES ],
	...SIZES.map( ( { copies } ): [ string, number, number ] => [
		`Time at ${ copies }×, as a share of ${ RIVAL }`,
		time( OURS, copies ) / time( RIVAL, copies ),
		MOST_SHARE,
	] ),
	[ 'Time at 10× over time at 1×', time( OURS, 10 ) / time( OURS, 1 ), MOST_GROWTH ],
];
const lines = [
	`Node ${ process.versions.node }, ${ cpus().length } × ${ cpus()[ 0 ].model }, medians`,
	...runs.map(
		( run ) =>
			`${ `${ run.copies }×`.padStart( 3 ) } ${ run.name.padEnd( 20 ) }${ median( run.times ).toFixed( 1 ).padStart( 7 ) } ms` +
			`${ median( run.cpuTimes ).toFixed( 1 ).padStart( 7 ) } ms of CPU` +
			`${ String( run.bytes ).padStart( 9 ) } bytes, ${ run.unindented } without indentation`
	),
	...limits.map( ( [ label, value, most ] ) => `${ label }: ${ Number( value.toFixed( 2 ) ) } (at most ${ most })` ),
];
process.stdout.write( `${ lines.join( '\n' ) }\n` );
process.exitCode = limits.every( ( [ , value, most ] ) => value <= most ) ? 0 : 1;
