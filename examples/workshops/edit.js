/* Ordinary WordPress blocks. These components are what the editor shows; the email comes from each render.js. */
( ( { blocks, blockEditor, components, element } ) => {
	const { createElement: el } = element;
	const { InnerBlocks, InspectorControls, RichText, useBlockProps, useInnerBlocksProps } = blockEditor;
	const { PanelBody, TextControl, TextareaControl } = components;
	const saveInnerBlocks = () => el( InnerBlocks.Content );
	/** @param {import('react').ReactElement} control */
	const settings = ( control ) => el( InspectorControls, null, el( PanelBody, { title: 'Settings' }, control ) );

	/** @param {import('@wordpress/blocks').BlockEditProps<import('./types').Programme>} props */
	function ProgrammeEdit( { attributes: { count } } ) {
		const cards = useInnerBlocksProps(
			{ className: 'workshops-cards' },
			{ template: [ [ 'workshops/workshop' ], [ 'workshops/workshop' ] ], orientation: 'horizontal' }
		);
		return el(
			'div',
			useBlockProps(),
			count > 1 && el( 'p', { className: 'workshops-count' }, `${ count } workshops to choose from` ),
			el( 'div', cards )
		);
	}

	/** @param {import('@wordpress/blocks').BlockEditProps<import('./types').Workshop>} props */
	function WorkshopEdit( { attributes, setAttributes } ) {
		return el(
			'div',
			useBlockProps(),
			settings(
				el( TextControl, {
					__next40pxDefaultSize: true,
					label: 'Booking page',
					value: attributes.page,
					onChange: ( page ) => setAttributes( { page } ),
				} )
			),
			el( RichText, {
				tagName: 'h3',
				identifier: 'title',
				value: attributes.title,
				onChange: ( title ) => setAttributes( { title } ),
			} ),
			el( 'div', useInnerBlocksProps( { className: 'workshops-details' } ) ),
			el( 'span', { className: 'wp-block-button__link wp-element-button' }, 'Book a place' )
		);
	}

	/** @param {import('@wordpress/blocks').BlockEditProps<import('./types').Timetable>} props */
	function TimetableEdit( { attributes, setAttributes } ) {
		const field = el( TextareaControl, {
			label: 'Times',
			help: 'One on each line, such as “9:30 Mixing”.',
			value: attributes.lines,
			onChange: ( lines ) => setAttributes( { lines } ),
		} );
		return el( 'div', useBlockProps(), settings( field ), attributes.lines || 'Add the times in the sidebar.' );
	}

	blocks.registerBlockType( 'workshops/programme', { edit: ProgrammeEdit, save: saveInnerBlocks } );
	blocks.registerBlockType( 'workshops/workshop', { edit: WorkshopEdit, save: saveInnerBlocks } );
	blocks.registerBlockType( 'workshops/timetable', { edit: TimetableEdit, save: () => null } );
} )( wp );
