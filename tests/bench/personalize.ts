/** PHP walking a plan against liquidjs with the same email parsed once. They take turns, in one run. */
import { execFileSync } from 'node:child_process';
import { Liquid } from 'liquidjs';
import { compile } from '../../src/compiler';
import { liquid } from '../../src/templating/engines/liquid';
import { exportPlan } from '../../src/templating/export';
import { fixture } from '../support/files';
import { block, paragraph, rule, when } from '../support/markup';

const RECIPIENTS = 100_000;
const LIQUID_RECIPIENTS = 10_000;
const ROUNDS = 15;
const LEAST_RATIO = 4;
const MOST_GROWTH = 10_000;

const names = Array.from( { length: 15 }, ( _name, index ) => `field_${ index }` );
const content = [
	paragraph(
		'Dear {{ recipient.first_name | default: "reader" }} ({{ recipient.email }}), <a href="{{ links.profile }}">your profile</a>'
	),
	fixture( 'typical.html' ),
	paragraph( names.map( ( name ) => `{{ recipient.${ name } }}` ).join( ', ' ) ),
	...[
		[ 'plan', 'is', 'gold' ],
		[ 'plan', 'is_not', 'gold' ],
		[ 'points', 'greater', '10' ],
		[ 'first_name', 'is_set' ],
		[ 'email', 'contains', '@' ],
	].map( ( [ field, ...test ] ) =>
		paragraph( 'A paragraph for some readers.', when( rule( `recipient.${ field }`, ...test ) ) )
	),
	block( 'broadsheet/repeat', { list: 'items' }, paragraph( '{{ item.name }}: {{ item.price }}' ) ),
].join( '\n' );

const data = {
	recipient: {
		first_name: 'Größe & Co',
		email: '',
		plan: 'gold',
		points: 12,
		...Object.fromEntries( names.map( ( name ) => [ name, `Value of ${ name }` ] ) ),
	},
	links: { profile: 'https://example.test/profile?key=abc' },
	items: [ 'Trowel', 'Twine', 'Tray' ].map( ( name, index ) => ( { name, price: 4 + index } ) ),
};

const { plan } = await compile( {
	content,
	site: { url: 'https://example.test', assetsUrl: 'https://example.test/assets' },
	settings: { subject: 'The March letter' },
} );
const engine = new Liquid();
const { subject, html, text } = exportPlan( plan, liquid );
const templates = [ subject, html, text ].map( ( source ) => engine.parse( source ) );

function runLiquid( count ) {
	const start = performance.now();
	let message;
	for ( let index = RECIPIENTS - count; index < RECIPIENTS; index++ ) {
		data.recipient.email = `reader${ index }@example.test`;
		message = templates.map( ( template ) => engine.renderSync( template, data ) );
	}
	return { rate: count / ( ( performance.now() - start ) / 1000 ), html: message[ 1 ] };
}

function runPhp() {
	const args = [
		'-d',
		'opcache.enable_cli=1',
		'-d',
		'opcache.jit=off',
		'tests/support/personalize.php',
		'bench',
		String( RECIPIENTS ),
	];
	const result = JSON.parse(
		execFileSync( 'php', args, { input: JSON.stringify( [ { plan, data } ] ), encoding: 'utf8' } )
	);
	return { ...result, rate: RECIPIENTS / result.seconds };
}

runLiquid( 2000 );
const rounds = Array.from( { length: ROUNDS }, () => ( { js: runLiquid( LIQUID_RECIPIENTS ), php: runPhp() } ) );
// A neighbour on the core can slow a whole round by a third, and can speed none up.
const best = ( side ) => Math.max( ...rounds.map( ( round ) => round[ side ].rate ) );
const ratio = best( 'php' ) / best( 'js' );
const growth = Math.max( ...rounds.map( ( round ) => round.php.growth ) );
const isSame = rounds.every( ( { js, php } ) => js.html === php.html );

const lines = [
	`Personalising, messages a second: PHP ${ Math.round( best( 'php' ) ) }, liquidjs ${ Math.round( best( 'js' ) ) }. The HTML is ${ isSame ? 'the same' : 'DIFFERENT' }.`,
	`PHP is ${ ratio.toFixed( 1 ) } times as fast (at least ${ LEAST_RATIO }). Its memory grew by ${ growth } bytes over ${ RECIPIENTS } recipients (at most ${ MOST_GROWTH }).`,
];
process.stdout.write( `${ lines.join( '\n' ) }\n` );
process.exitCode = isSame && ratio >= LEAST_RATIO && growth <= MOST_GROWTH ? 0 : 1;
