import { addBlockDefaults, fitToBlock, withDefaults } from '../../src/defaults/blocks';
import { DEFAULT_BLOCK_DEFAULTS, DEFAULT_TEMPLATE_DEFAULTS } from '../../src/defaults/built-in';
import { isOffered, readRules } from '../../src/defaults/offered';
import { addTemplateDefaults } from '../../src/defaults/template';
import { block, button, buttons, heading, paragraph } from '../support/markup';
import { email } from './helpers';

test( 'short keys and block names end in the same attributes; objects merge and arrays are replaced', () => {
	const first = addBlockDefaults(
		{},
		{
			button: { backgroundColor: '#ff6600', buttonPadding: { top: 16 }, styles: { padding: { top: 20 } } },
			menu: { items: [ 'a', 'b' ].map( ( text ) => ( { text, url: '/' } ) ) },
			paragraph: [],
		}
	);
	const second = addBlockDefaults( first, {
		'core/button': { style: { spacing: { padding: { left: '2px' } } } },
		'broadsheet/menu': { items: [ { label: 'c' } ] },
	} );
	expect( second ).toEqual( {
		'core/button': {
			style: { color: { background: '#ff6600' }, spacing: { padding: { top: '16px', left: '2px' } } },
		},
		'core/buttons': { style: { spacing: { padding: { top: '20px' } } } },
		'broadsheet/menu': { items: [ { label: 'c' } ] },
		'core/paragraph': {},
	} );
	expect( first[ 'core/button' ].style.spacing.padding ).toEqual( { top: '16px' } );
} );

test.each( [
	[ 'x', '“defaults” must be an object' ],
	[ { titel: {} }, 'There is no “titel”. Choose from title, paragraph' ],
	[ { constructor: {} }, 'There is no “constructor”' ],
	[ { title: { colour: '#000' } }, 'There is no “title.colour”' ],
	[ { title: { level: 7 } }, '“title.level” must be a whole number from 1 to 6' ],
	[ { button: { backgroundColor: '#12' } }, '“button.backgroundColor” must be a colour' ],
	[ { button: { styles: { padding: { top: '20px' } } } }, '“button.styles.padding.top” must be a whole number' ],
	[ { table: { rows: [ { cells: [ {} ] } ] } }, '“table.rows[0].cells[0].content” must be text' ],
	[ { 'core/image': 3 }, '“core/image” must be an object' ],
	[ { 'broadsheet-custom/plant': { name: 'x' } }, 'from its own fields' ],
] )( 'block defaults of %j are refused', ( given, reason ) => {
	expect( () => addBlockDefaults( {}, given ) ).toThrow( reason );
} );

test( 'attributes are checked against the block, and alignment goes where its version keeps it', () => {
	const centred = { style: { typography: { textAlign: 'center' } } };
	const style = { type: 'object' };
	expect( fitToBlock( 'core/paragraph', centred, { style, align: { type: 'string' } } ).align ).toBe( 'center' );
	expect( fitToBlock( 'core/paragraph', centred, { style, align: { enum: [ 'full' ] } } ) ).toEqual( centred );
	expect( () => fitToBlock( 'a/b', { size: 1 }, { style } ) ).toThrow( 'There is no “a/b.size”' );
	expect( () => fitToBlock( 'a/b', { size: '1' }, { size: { type: 'number' } } ) ).toThrow( 'must be number' );
} );

test( 'what a new block was made with outranks the defaults', () => {
	const schemas = { level: { default: 2 }, size: { default: 1 }, box: { default: { a: 1, b: 1 } } };
	const own = { level: 4, size: 1, box: { a: 1, b: 1 }, style: { color: { text: '#111111' } } };
	const style = { color: { text: '#222222', background: '#333333' } };
	expect( withDefaults( own, { level: 3, size: 5, box: { b: 2 }, textColor: 'ink', style }, schemas ) ).toEqual( {
		level: 4,
		size: 5,
		box: { a: 1, b: 2 },
		style: { color: { text: '#111111', background: '#333333' } },
	} );
} );

test( 'the built-in defaults are what the packaged theme gives without them', async () => {
	const made = ( of ) =>
		heading( 'A', of[ 'core/heading' ] ) +
		paragraph( 'B', of[ 'core/paragraph' ] ) +
		buttons( {}, button( 'C', '/', of[ 'core/button' ] ) ) +
		block( 'separator', of[ 'core/separator' ], '<hr>' ) +
		block( 'spacer', of[ 'core/spacer' ], '<div></div>' );
	const { brand } = addTemplateDefaults( {}, DEFAULT_TEMPLATE_DEFAULTS );
	const spelledOut = await email( made( addBlockDefaults( {}, DEFAULT_BLOCK_DEFAULTS ) ), { settings: { brand } } );
	expect( spelledOut.html ).toBe( ( await email( made( {} ) ) ).html );
} );

test( 'a divider’s thickness reaches the email', async () => {
	const attributes = addBlockDefaults( {}, { divider: { color: '#eeeeee', thickness: 2 } } )[ 'core/separator' ];
	expect( ( await email( block( 'separator', attributes, '<hr>' ) ) ).html ).toContain( '2px solid #eeeeee' );
} );

test( 'template defaults become settings, or are refused', () => {
	expect( addTemplateDefaults( { brand: { width: 640 } }, { fontFamily: 'Verdana', preheaderText: 'P' } ) ).toEqual( {
		preheader: 'P',
		brand: { width: 640, bodyFont: 'Verdana', headingFont: 'Verdana' },
	} );
	expect( () => addTemplateDefaults( {}, { width: 2000 } ) ).toThrow( 'from 320 to 900' );
	expect( () => addTemplateDefaults( {}, { preheaderText: 'x'.repeat( 501 ) } ) ).toThrow( 'at most 500' );
	expect( () => addTemplateDefaults( {}, { subject: 'x' } ) ).toThrow( 'There is no “subject”' );
} );

test.each( [
	[ [ 'core/image' ], [ 'core/image' ] ],
	[
		[ 'core/*', '!core/html' ],
		[ 'core/image', 'core/buttons' ],
	],
	[
		[ '!core/*', 'core/button' ],
		[ 'core/buttons', 'acme/card' ],
	],
	[ [], [] ],
] )( '%j offers %j, and inner blocks follow their parent', ( given, offered ) => {
	const rules = readRules( given );
	const names = [ 'core/image', 'core/html', 'core/buttons', 'acme/card' ];
	expect( names.filter( ( name ) => isOffered( rules, name ) ) ).toEqual( offered );
	expect( isOffered( rules, 'core/list-item', true ) ).toBe( true );
} );

test( 'a rule that is no block’s name is refused', () => {
	expect( () => readRules( [ 'core/image', 'image' ] ) ).toThrow( '“blocks[1]” must be a block’s name' );
} );
