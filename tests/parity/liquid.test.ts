import { execFileSync } from 'node:child_process';
import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { Liquid } from 'liquidjs';
import { compile } from '../../src/compiler';
import { escapeText } from '../../src/compiler/html/escape';
import { personalize } from '../../src/templating/personalize';
import { content, data, template } from '../support/liquid-cases';
import { paragraph } from '../support/markup';

const SEED = Number( process.env.SEED ?? 2026 );
const site = { url: 'https://example.test' };

function inPhp( cases ) {
	return JSON.parse(
		execFileSync( 'php', [ '-d', 'memory_limit=1G', 'tests/support/personalize.php' ], {
			input: JSON.stringify( cases ),
			encoding: 'utf8',
			maxBuffer: 1e9,
		} )
	);
}

function expectEqual( cases, expected, read = ( message ) => message ) {
	const messages = inPhp( cases.map( ( each ) => ( { plan: each.plan, data: each.data } ) ) );
	expect( messages ).toHaveLength( cases.length );
	cases.forEach( ( each, index ) => {
		const about = JSON.stringify( [ each.source, each.data.recipient, each.data.site ] );
		expect( { about, message: read( messages[ index ] ) } ).toEqual( { about, message: expected( each ) } );
	} );
}

test( 'PHP’s subject, HTML and text equal liquidjs’s, byte for byte', async () => {
	const cases = [];
	const samples = fc.sample(
		fc.tuple(
			content,
			template,
			fc.constantFrom( 'en', 'de', 'ar' ),
			fc.array( data, { minLength: 4, maxLength: 4 } )
		),
		{ seed: SEED, numRuns: 150 }
	);
	for ( const [ markup, subject, language, recipients ] of samples ) {
		const { plan } = await compile( {
			content: markup,
			site,
			settings: { subject: subject.slice( 0, 5000 ), language },
		} );
		cases.push( ...recipients.map( ( values ) => ( { plan, data: values, source: [ subject, markup ] } ) ) );
	}
	expectEqual( cases, ( each ) => personalize( each.plan, each.data ) );
} );

// Here liquidjs reads the template as it was typed, so our parser is under test too.
test( 'PHP gives what liquidjs, with none of our changes, makes of the typed template', async () => {
	const liquid = new Liquid( { outputEscape: 'escape' } );
	const cases = [];
	const withoutDates = template.filter( ( source ) => ! source.includes( '| date' ) );
	for ( const [ source, recipients ] of fc.sample(
		fc.tuple( withoutDates, fc.array( data, { minLength: 8, maxLength: 8 } ) ),
		{ seed: SEED, numRuns: 400 }
	) ) {
		const { plan } = await compile( { content: paragraph( `[${ escapeText( source ) }]` ), site } );
		cases.push( ...recipients.map( ( values ) => ( { plan, data: values, source } ) ) );
	}
	const paragraphOf = ( { html } ) =>
		decodeHTML( /<p style="margin:0;mso-line-height-rule:exactly">([^]*)<\/p>/.exec( html )[ 1 ] );
	expectEqual(
		cases,
		( each ) => decodeHTML( liquid.parseAndRenderSync( `[${ each.source }]`, each.data ) ),
		paragraphOf
	);
} );
